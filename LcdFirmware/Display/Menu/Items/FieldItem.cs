namespace LcdFirmware.Display
{
    /// <summary>An integer that is shown and edited as fields, the most significant first: a time, a duration or a date.</summary>
    internal abstract class FieldItem : IntItem
    {
        private readonly int _count;
        private readonly int _radix;
        private readonly string _separator;

        protected FieldItem(string label, int min, int max, int count, int radix, string separator)
            : base(label, min, max)
        {
            _count = count;
            _radix = radix;
            _separator = separator;
        }

        public override string Format(int value)
        {
            if (!IsValid(value))
            {
                return "?";
            }

            int[] fields = Split(value);
            string text = Digits(fields, 0);
            for (int i = 1; i < _count; i++)
            {
                text += _separator + Digits(fields, i);
            }

            return text;
        }

        /// <summary>The least that a field can be, whatever the item's range.</summary>
        protected virtual int Least(int field) => 0;

        /// <summary>The most that a field can be, given those before it.</summary>
        protected abstract int Most(int[] fields, int field);

        protected virtual string Digits(int[] fields, int field) => (fields[field] < 10 ? "0" : "") + fields[field].ToString();

        protected bool IsValid(int value)
        {
            int[] fields = Split(value);
            for (int i = 0; i < _count; i++)
            {
                if (fields[i] < Least(i) || fields[i] > Most(fields, i))
                {
                    return false;
                }
            }

            return true;
        }

        protected override Editor NewEditor(int value) => new FieldEditor(this, value);

        private int[] Split(int value)
        {
            int[] fields = new int[_count];
            for (int i = _count - 1; i > 0; i--, value /= _radix)
            {
                fields[i] = value % _radix;
            }

            fields[0] = value;
            return fields;
        }

        /// <summary>Up and Down turn one field round, and Enter goes on to the next. Together the fields always make a value in the range.</summary>
        private sealed class FieldEditor : Editor
        {
            private readonly FieldItem _item;
            private readonly int[] _first;
            private readonly int[] _last;

            // What was asked for is kept apart from what is possible, so that the 31st outlasts a pass through February.
            private readonly int[] _wanted;
            private readonly int[] _fields;
            private int _field;
            private int _least;
            private int _most;

            public FieldEditor(FieldItem item, int value)
                : base(item.Label, false)
            {
                _item = item;
                _first = item.Split(item.Min);
                _last = item.Split(item.Max);
                _wanted = item.Split(value);
                _fields = new int[item._count];
                Fit();
            }

            public override void Move(Key key, KeyReader keys)
            {
                _wanted[_field] = Steps.Number(_fields[_field], _least, _most, 1, true, key, keys);
                Fit();
            }

            public override bool StepOn()
            {
                if (_field == _fields.Length - 1)
                {
                    return false;
                }

                _field++;
                Fit();
                return true;
            }

            public override void Commit(MenuContext context)
            {
                int value = 0;
                foreach (int field in _fields)
                {
                    value = (value * _item._radix) + field;
                }

                _item.Commit(value, context);
            }

            // A narrow glass shows the field being edited and as many of its neighbours as fit.
            public override string Value(CharacterDisplay lcd, int room)
            {
                string text = "[" + _item.Digits(_fields, _field) + "]";
                for (int i = _field - 1; i >= 0 && text.Length + _item.Digits(_fields, i).Length < room; i--)
                {
                    text = _item.Digits(_fields, i) + _item._separator + text;
                }

                for (int i = _field + 1; i < _fields.Length && text.Length + _item.Digits(_fields, i).Length < room; i++)
                {
                    text += _item._separator + _item.Digits(_fields, i);
                }

                return text;
            }

            private void Fit()
            {
                bool atFirst = true;
                bool atLast = true;
                for (int i = 0; i < _fields.Length; i++)
                {
                    int least = atFirst ? _first[i] : _item.Least(i);
                    int most = atLast ? _last[i] : _item.Most(_fields, i);
                    _fields[i] = Steps.Clamp(_wanted[i], least, most);
                    atFirst &= _fields[i] == least;
                    atLast &= _fields[i] == most;
                    if (i == _field)
                    {
                        _least = least;
                        _most = most;
                    }
                }
            }
        }
    }
}
