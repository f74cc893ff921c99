using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Tells a glass that has only marks from one whose digits were not recognised, and would stay blank.</summary>
    internal static class UnknownSpelling
    {
        /// <summary>Throws if a name has a figure and a G, and other names have F, E and D in its place.</summary>
        public static void Refuse(string[] marks)
        {
            foreach (string name in marks)
            {
                bool hasFigure = name.IndexOfAny("0123456789".ToCharArray()) >= 0;
                for (int at = 0; hasFigure && at < name.Length; at++)
                {
                    if ((name[at] | 0x20) == 'g' && HasSibling(marks, name, at, 1) && HasSibling(marks, name, at, 2) && HasSibling(marks, name, at, 3))
                    {
                        throw Require.Error("The map has {0}, in no known spelling: name the bars like 1A, 1a or A1.", name);
                    }
                }
            }
        }

        private static bool HasSibling(string[] marks, string name, int at, int lettersBack)
        {
            char[] sibling = name.ToCharArray();
            sibling[at] = (char)(sibling[at] - lettersBack);
            return GlassMap.IndexOf(marks, new string(sibling)) >= 0;
        }
    }
}
