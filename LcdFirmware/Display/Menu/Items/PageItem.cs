using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class PageItem : MenuItem
    {
        private readonly Screen _page;

        public PageItem(string label, Screen screen)
            : base(label)
        {
            Require.NotNull(nameof(screen), screen);
            _page = screen;
        }

        public override string Read() => Marks.Opens;

        public override void Enter(MenuScreen screen, Row shown) => screen.Screens.RequestPage(_page);
    }
}
