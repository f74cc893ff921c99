namespace LcdFirmware.Display
{
    /// <summary>A stored whole number, made by <see cref="Settings.Int"/>.</summary>
    public sealed class IntSetting : NamedSetting
    {
        private const int Length = 4;

        private readonly int _default;
        private int _stored;
        private bool _isLimited;
        private int _min = int.MinValue;
        private int _max = int.MaxValue;

        internal IntSetting(Settings owner, string name, int defaultValue)
            : base(owner, 'I', name, Length) => _default = defaultValue;

        /// <summary>
        /// The number. Once a menu item is bound to it, it stays in that item's range: a stored number outside reads as the default,
        /// and one that you set stops at the nearer end.
        /// </summary>
        public int Value
        {
            get
            {
                int stored = _stored;
                return stored >= _min && stored <= _max ? stored : Clamp(_default);
            }

            set
            {
                value = Clamp(value);
                if (value != _stored || IsStandIn)
                {
                    var bytes = new byte[Length];
                    NamedFormat.WriteNumber(bytes, 0, Length, value);
                    Change(bytes);
                }
            }
        }

        /// <summary>Says what range a menu item has. A second item widens it, so that each can set all of its own.</summary>
        internal void Limit(int min, int max)
        {
            _min = _isLimited && _min < min ? _min : min;
            _max = _isLimited && _max > max ? _max : max;
            _isLimited = true;
        }

        internal override void Decode(byte[] bytes) =>
            _stored = bytes != null && bytes.Length == Length ? NamedFormat.ReadNumber(bytes, 0, Length) : _default;

        private int Clamp(int value) => value < _min ? _min : value > _max ? _max : value;
    }
}
