using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class NumberItem : IntItem
    {
        // A sign, ten digits and a point.
        private const int WidestNumber = 12;

        private readonly int _step;
        private readonly int _decimals;
        private readonly string _unit;
        private readonly bool _wraps;

        public NumberItem(string label, int min, int max, int step, int decimals, string unit, bool wraps)
            : base(label, min, max)
        {
            Require.InRange("Step", step, 1, int.MaxValue);
            Require.InRange("Decimals", decimals, 0, 9);
            _step = step;
            _decimals = decimals;
            _unit = unit;
            _wraps = wraps;
        }

        public override string Format(int value) => NumberText.FormatScaled(value, _decimals, WidestNumber).Trim() + _unit;

        protected override Editor NewEditor(int value) => new NumberEditor(this, value);

        private sealed class NumberEditor : Editor
        {
            private readonly NumberItem _item;
            private int _value;

            public NumberEditor(NumberItem item, int value)
                : base(item.Label, false)
            {
                _item = item;
                _value = value;
            }

            public override void Move(Key key, KeyReader keys) => _value = Steps.Number(_value, _item.Min, _item.Max, _item._step, _item._wraps, key, keys);

            public override void Commit(MenuContext context) => _item.Commit(_value, context);

            public override string Value(CharacterDisplay lcd, int room) => Bracketed(lcd, _item.Format(_value), room);
        }
    }
}
