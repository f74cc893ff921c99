using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class ChoiceItem : IntItem
    {
        private readonly string[] _options;

        public ChoiceItem(string label, string[] options)
            : base(label, 0, LastOf(options)) => _options = options;

        // Not kept from poll to poll, since the program may change the options.
        public override string Read() => Format(Get());

        public override string Format(int value) => value < 0 || value > Max ? "?" : _options[value];

        protected override Editor NewEditor(int value) => new ChoiceEditor(this, value);

        private static int LastOf(string[] options)
        {
            Require.NotNull(nameof(options), options);
            Require.InRange("Option count", options.Length, 1, int.MaxValue);
            return options.Length - 1;
        }

        private sealed class ChoiceEditor : Editor
        {
            private readonly ChoiceItem _item;
            private int _index;

            public ChoiceEditor(ChoiceItem item, int index)
                : base(item.Label, false)
            {
                _item = item;
                _index = index;
            }

            public override void Move(Key key, KeyReader keys) => _index = Steps.Neighbour(_index, _item.Max + 1, key, keys);

            public override void Commit(MenuContext context) => _item.Commit(_index, context);

            public override string Value(CharacterDisplay lcd, int room) => Bracketed(lcd, _item.Format(_index), room);
        }
    }
}
