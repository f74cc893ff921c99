using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Finds by their names the marks that belong to a number: a minus, a half digit and colons. Each is a place, or 0.</summary>
    internal sealed class GlassSigns
    {
        public readonly int Minus;
        public readonly int Half;

        /// <summary>The colon on the right of each position. Null if the glass has none.</summary>
        public readonly byte[] Colons;

        /// <summary>A mark that is named like a point, on a glass whose points cannot be placed; or null.</summary>
        public readonly string StrayPoint;

        // A shorter name without a colon is no sign, and a point only if there are no others.
        private const int ShortestWord = 3;

        public GlassSigns(SegmentGlass glass)
        {
            int digits = glass.Digits;
            byte[] placed = new byte[digits];
            byte[] unplaced = new byte[digits];
            int unplacedCount = 0;
            foreach (string name in glass.Map.Marks)
            {
                if (name.Length < ShortestWord && name.IndexOf(':') < 0 && glass.Points != 0 && name != "P0")
                {
                    continue;
                }

                int number = Split(name.ToUpper(), out string word);
                int place = glass.Map.PlaceOf(name);
                bool isNumbered = word.Length != name.Length;
                if (word == "DP" || word == "DOT" || word == "PT" || word == "POINT" || word == "." || (isNumbered && word == "P"))
                {
                    // Counted from 0, every point would be one digit out.
                    bool isStray = glass.Points == 0 || (isNumbered && number == 0);
                    StrayPoint = isStray && !glass.HasUnit(name) ? name : StrayPoint;
                }
                else if (number == 0 && (word == "MINUS" || word == "NEG" || word == "SIGN"))
                {
                    Minus = place;
                }
                else if (number == 0 && word == "HALF")
                {
                    Half = place;
                }
                else if ((word == ":" || word == "COL" || word == "COLON") && number <= digits && digits != 0)
                {
                    // 2: says where it is, as 2P does. COL2 only says that it is the second.
                    if (number != 0 && name[0] <= '9')
                    {
                        (Colons = placed)[glass.DigitAt(number - 1)] = (byte)place;
                    }
                    else
                    {
                        unplaced[number == 0 ? 0 : number - 1] = (byte)place;
                        unplacedCount++;
                    }
                }
            }

            // Those are used only if they make the digits into a clock, with a colon before each pair but the first.
            if (Colons == null && unplacedCount != 0 && unplacedCount == (digits - 1) / 2)
            {
                Colons = placed;
                bool countsFromLeft = glass.DigitAt(0) == 0;
                for (int i = 0; i < unplacedCount; i++)
                {
                    placed[digits - 3 - (2 * (countsFromLeft ? unplacedCount - 1 - i : i))] = unplaced[i];
                }
            }
        }

        // Returns the number in a name such as 2: or COL_1, or 0, and gives the letters after it, or else before it.
        private static int Split(string name, out string letters)
        {
            char[] chars = name.ToCharArray();
            int start = 0;
            while (start < chars.Length && (uint)(chars[start] - '0') > 9)
            {
                start++;
            }

            int number = 0;
            int end = start;
            for (; end < chars.Length && (uint)(chars[end] - '0') <= 9 && number < 100; end++)
            {
                number = (number * 10) + chars[end] - '0';
            }

            letters = (end < chars.Length ? name.Substring(end) : name.Substring(0, start)).Trim('_', '-');
            return number;
        }
    }
}
