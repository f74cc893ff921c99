using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Opens a list whose length and rows come from getters. Only the rows in view are asked for.</summary>
    internal sealed class ListItem : MenuItem
    {
        private readonly IntGetter _count;
        private readonly RowGetter _row;
        private readonly RowGetter _value;
        private readonly IntSetter _choose;
        private readonly IntSetting _start;

        public ListItem(string label, IntGetter count, RowGetter row, RowGetter value, IntSetter choose, IntSetting start)
            : base(label)
        {
            Require.NotNull(nameof(count), count);
            Require.NotNull(nameof(row), row);
            _count = count;
            _row = row;
            _value = value;
            _choose = choose;
            _start = start;
        }

        public override string Read() => Marks.Opens;

        public override void Enter(MenuScreen screen, Row shown) =>
            screen.Descend(new ListLevel(this, screen.Context) { Focus = _start == null ? 0 : _start.Value });

        private sealed class ListLevel : Level
        {
            private readonly ListItem _item;
            private readonly MenuContext _context;

            public ListLevel(ListItem item, MenuContext context)
            {
                _item = item;
                _context = context;
            }

            public override bool Update()
            {
                int count = Count;
                try
                {
                    // One is left for the row that leads back.
                    count = _context.IsStopped ? 0 : Steps.Clamp(_item._count(), 0, int.MaxValue - 2);
                }
                catch (Exception error)
                {
                    _context.Failure = error;
                }

                _context.ReportFailure();

                // The focus stays on the row that leads back, unless that was the only one: then the first to be found takes it.
                bool wasOnBack = Focus >= Count;
                if (IsNew)
                {
                    Focus = Focus >= 0 && Focus < count ? Focus : 0;
                }
                else if (Focus >= count || (wasOnBack && Count > 0))
                {
                    Focus = count;
                }

                Count = count;
                return wasOnBack == Focus >= count;
            }

            public override string Label(int index) => _item._row(index);

            public override string Value(int index) => _item._value?.Invoke(index);

            public override void Move(Key key)
            {
                long stride = Steps.Geared(1, Count, _context.Keys.RunLength);
                Focus = stride == 1 ? Steps.Neighbour(Focus, RowCount, key, _context.Keys) : Steps.Clamp(key == Key.Down ? Focus + stride : Focus - stride, 0, Count);
            }

            public override void Enter(MenuScreen screen, Row shown)
            {
                // A row whose text has changed since it was drawn may be another one by now.
                if (_item._choose == null || (shown != null && shown.Label != Label(Focus)) || _context.IsStopped)
                {
                    return;
                }

                _item._choose(Focus);
                if (!screen.Screens.AwaitsPage)
                {
                    screen.Ascend();
                }
            }
        }
    }
}
