namespace LcdFirmware.Display
{
    /// <summary>One row of a list as it was last read.</summary>
    internal sealed class Row
    {
        /// <summary>Its place in the list.</summary>
        public int Index;
        public string Label;
        public string Value;

        /// <summary>The sign that was drawn in the first column.</summary>
        public char Marker;
        public bool IsEdited;

        /// <summary>Whether label and value are both whole, and so look the same with the focus and without.</summary>
        public bool Fits;
        public bool MustDrawText;
    }
}
