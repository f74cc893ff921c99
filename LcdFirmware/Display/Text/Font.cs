namespace LcdFirmware.Display
{
    /// <summary>Our own 5x8 letters, for what a ROM lacks: each is drawn whole on a sheet, or is a letter and an accent from one.</summary>
    internal sealed class Font
    {
        private readonly string _latinAndSymbols = FontSheet.Drawings;
        private readonly string _cyrillicAndGreek = FontSheet.CyrillicAndGreek;
        private readonly Letters _letters;

        public Font(Letters letters) => _letters = letters;

        public bool Has(char c) => IsDrawn(c) || (_letters.Accent(c) != ' ' && IsDrawn(_letters.Plain(c)));

        /// <summary>Adds the dots of a character that the font has to eight rows.</summary>
        public void Draw(char c, byte[] rows, int offset)
        {
            string sheet = SheetOf(c);
            int at = sheet.IndexOf(c);
            if (at < 0)
            {
                Draw(_letters.Plain(c), rows, offset);
                Draw(_letters.Accent(c), rows, offset);
                return;
            }

            for (int end = offset + 8; offset < end; offset++)
            {
                at += FontSheet.BlockWidth;
                rows[offset] = (byte)(rows[offset] | (sheet[at] - ' '));
            }
        }

        private bool IsDrawn(char c) => SheetOf(c).IndexOf(c) >= 0;

        private string SheetOf(char c) => c >= Alphabets.First && c <= Alphabets.Last ? _cyrillicAndGreek : _latinAndSymbols;
    }
}
