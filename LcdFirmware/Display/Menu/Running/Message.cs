namespace LcdFirmware.Display
{
    /// <summary>A text in the middle of the glass, a screenful at a time.</summary>
    internal sealed class Message : Screen
    {
        public readonly string Text;

        /// <summary>How long each screenful stays.</summary>
        public int Milliseconds;

        private readonly CharacterDisplay _lcd;
        private int _start;

        public Message(CharacterDisplay lcd, string text, int milliseconds)
        {
            _lcd = lcd;
            Text = text;
            Milliseconds = milliseconds;
        }

        public bool IsOneScreenful => Skip(_lcd, Text, 0, _lcd.Rows) < 0;

        /// <summary>Says where a word-wrapped text goes on after some rows, or -1 if it ends within them.</summary>
        public static int Skip(CharacterDisplay lcd, string text, int start, int rows)
        {
            for (; rows > 0 && start >= 0; rows--)
            {
                start = lcd.NextRow(text, start);
            }

            return start < text.Length ? start : -1;
        }

        /// <summary>Centres as much of a word-wrapped text as fits in the first rows.</summary>
        public static void Centre(CharacterDisplay lcd, string text, int start, int rows)
        {
            int used = 0;
            int end = start;
            for (; used < rows && end >= 0; used++)
            {
                end = Skip(lcd, text, end, 1);
            }

            int margin = (rows - used) / 2;
            lcd.Show(null, rows: margin);
            lcd.Show(text.Substring(start, (end < 0 ? text.Length : end) - start), Wrapping.Word, Alignment.Center, margin, rows - margin);
        }

        /// <summary>Moves on to the next screenful. After the last it goes back to the first, and returns false.</summary>
        public bool Turn()
        {
            int next = Skip(_lcd, Text, _start, _lcd.Rows);
            _start = next < 0 ? 0 : next;
            return next >= 0;
        }

        protected internal override int Draw(long now)
        {
            Centre(_lcd, Text, _start, _lcd.Rows);
            return -1;
        }
    }
}
