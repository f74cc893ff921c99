using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class ToggleItem : MenuItem
    {
        private readonly BoolGetter _get;
        private readonly BoolSetter _set;
        private readonly string _on;
        private readonly string _off;

        public ToggleItem(string label, BoolGetter get, BoolSetter set, string on, string off)
            : base(label)
        {
            Require.NotNull(nameof(get), get);
            Require.NotNull(nameof(set), set);
            _get = get;
            _set = set;
            _on = on;
            _off = off;
        }

        public override string Read() => _get() ? _on : _off;

        public override void Enter(MenuScreen screen, Row shown)
        {
            // If it has flipped since it was drawn, it already is what the user asks for.
            bool isOn = _get();
            if ((shown == null || shown.Value == (isOn ? _on : _off)) && !screen.Context.IsStopped)
            {
                _set(!isOn);
            }
        }
    }
}
