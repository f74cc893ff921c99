using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class ValueItem : MenuItem
    {
        private readonly TextGetter _get;

        public ValueItem(string label, TextGetter get)
            : base(label)
        {
            Require.NotNull(nameof(get), get);
            _get = get;
        }

        public override string Read() => _get();
    }
}
