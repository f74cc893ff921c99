using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>An item whose value is an integer in a range.</summary>
    internal abstract class IntItem : MenuItem
    {
        public readonly int Min;
        public readonly int Max;

        private IntGetter _get;
        private IntSetter _set;

        // Kept so that polling an unchanged value allocates nothing.
        private string _text;
        private int _textValue;

        protected IntItem(string label, int min, int max)
            : base(label)
        {
            Require.InRange("Maximum", max, min, int.MaxValue);
            Min = min;
            Max = max;
        }

        public IntItem BoundTo(IntGetter get, IntSetter set)
        {
            Require.NotNull(nameof(get), get);
            Require.NotNull(nameof(set), set);
            _get = get;
            _set = set;
            return this;
        }

        public IntItem BoundTo(IntSetting setting)
        {
            Require.NotNull(nameof(setting), setting);
            setting.Limit(Min, Max);
            return BoundTo(() => setting.Value, value => setting.Value = value);
        }

        public int Get() => _get();

        public override string Read()
        {
            int value = _get();
            if (_text == null || value != _textValue)
            {
                _text = Format(value);
                _textValue = value;
            }

            return _text;
        }

        public override void Enter(MenuScreen screen, Row shown) => screen.Edit(NewEditor(Steps.Clamp(_get(), Min, Max)));

        public void Commit(int value, MenuContext context)
        {
            if (value != _get() && !context.IsStopped)
            {
                _set(value);
            }
        }

        /// <summary>The text for any value, in the range or not.</summary>
        public abstract string Format(int value);

        protected abstract Editor NewEditor(int value);
    }
}
