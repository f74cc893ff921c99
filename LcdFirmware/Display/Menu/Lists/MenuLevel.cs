using System;

namespace LcdFirmware.Display
{
    /// <summary>An open <see cref="Menu"/>: those of its items that are not hidden. The focus stays with its item as others come and go.</summary>
    internal sealed class MenuLevel : Level
    {
        private readonly MenuContext _context;
        private readonly Menu _menu;
        private MenuItem[] _counted;
        private MenuItem[] _visible;

        // Filled by the next count and then swapped in, so that polling allocates nothing.
        private MenuItem[] _spare;

        public MenuLevel(MenuContext context, Menu menu)
        {
            _context = context;
            _menu = menu;
        }

        public override bool Update()
        {
            _menu.Viewer = _context;
            MenuItem[] items = _menu.Items;
            if (items == _counted && !_menu.HasConditions)
            {
                return true;
            }

            MenuItem[] visible = _spare != null && _spare.Length == items.Length ? _spare : new MenuItem[items.Length];
            MenuItem focused = IsNew || Focus >= Count ? null : _visible[Focus];
            int count = 0;
            int focus = -1;
            foreach (MenuItem item in items)
            {
                if (item.Condition == null || Holds(item.Condition))
                {
                    focus = item == focused ? count : focus;
                    visible[count++] = item;
                }
            }

            if (focused == null && !IsNew && (HasBackRow || count == 0))
            {
                focus = count;
            }

            int last = HasBackRow || count == 0 ? count : count - 1;
            Focus = focus >= 0 ? focus : Focus < last ? Focus : last;
            Count = count;
            _spare = _visible;
            _visible = visible;
            _counted = items;
            return focus >= 0;
        }

        public override string Label(int index) => _visible[index].Label;

        public override string Value(int index) => _visible[index].Read();

        public override void Enter(MenuScreen screen, Row shown) => _visible[Focus].Enter(screen, shown);

        public override void Move(Key key) => Focus = Steps.Neighbour(Focus, RowCount, key, _context.Keys);

        // A condition that throws hides its item, since it may be what keeps an action safe.
        private bool Holds(BoolGetter condition)
        {
            try
            {
                return !_context.IsStopped && condition();
            }
            catch (Exception error)
            {
                _context.Failure = error;
            }

            _context.ReportFailure();
            return false;
        }
    }
}
