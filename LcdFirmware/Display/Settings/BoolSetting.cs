namespace LcdFirmware.Display
{
    /// <summary>A stored switch, made by <see cref="Settings.Bool"/>.</summary>
    public sealed class BoolSetting : NamedSetting
    {
        private readonly bool _default;
        private bool _value;

        internal BoolSetting(Settings owner, string name, bool defaultValue)
            : base(owner, 'B', name, 1) => _default = defaultValue;

        /// <summary>The state.</summary>
        public bool Value
        {
            get => _value;
            set
            {
                if (value != _value || IsStandIn)
                {
                    Change(new[] { (byte)(value ? 1 : 0) });
                }
            }
        }

        internal override void Decode(byte[] bytes) => _value = bytes != null && bytes.Length == 1 ? bytes[0] != 0 : _default;
    }
}
