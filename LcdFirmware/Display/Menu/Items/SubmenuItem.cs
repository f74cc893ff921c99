using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class SubmenuItem : MenuItem
    {
        private readonly Menu _items;

        public SubmenuItem(string label, Menu items)
            : base(label)
        {
            Require.NotNull(nameof(items), items);
            _items = items;
        }

        public override string Read() => Marks.Opens;

        public override void Enter(MenuScreen screen, Row shown) => screen.Descend(new MenuLevel(screen.Context, _items));
    }
}
