using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>One entry of a menu. What the user is doing with it is kept elsewhere, so a menu can be open on several displays.</summary>
    internal abstract class MenuItem
    {
        public readonly string Label;

        /// <summary>Says whether the item is shown, or is null if it always is.</summary>
        public BoolGetter Condition;

        protected MenuItem(string label)
        {
            Require.NotNull(nameof(label), label);
            Label = label;
        }

        /// <summary>The text to show beside the label, or null. It may call the user's code, once.</summary>
        public virtual string Read() => null;

        /// <summary>Handles Enter. Before any call of the user's code but the first, it must see that the menu is not stopped.</summary>
        /// <param name="screen">The menu.</param>
        /// <param name="shown">The item's row as the glass has it, or null if the keys have run ahead of the glass.</param>
        public virtual void Enter(MenuScreen screen, Row shown)
        {
        }
    }
}
