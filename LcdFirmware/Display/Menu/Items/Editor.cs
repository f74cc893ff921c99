namespace LcdFirmware.Display
{
    /// <summary>An edit or a question in progress. It calls the user's code only in <see cref="Commit"/>.</summary>
    internal abstract class Editor
    {
        public readonly string Label;

        /// <summary>Whether it has a <see cref="Draw"/> of its own, rather than a <see cref="Value"/> in the item's row.</summary>
        public readonly bool FillsGlass;

        protected Editor(string label, bool fillsGlass)
        {
            Label = label;
            FillsGlass = fillsGlass;
        }

        /// <summary>Handles Up or Down.</summary>
        public abstract void Move(Key key, KeyReader keys);

        /// <summary>Handles Enter. False ends the edit with a commit.</summary>
        public virtual bool StepOn() => false;

        /// <summary>Handles Back. False cancels the edit.</summary>
        public virtual bool StepBack() => false;

        public abstract void Commit(MenuContext context);

        /// <summary>The value so far, for so many cells.</summary>
        public virtual string Value(CharacterDisplay lcd, int room) => null;

        public virtual void Draw(MenuContext context)
        {
        }

        protected static string Bracketed(CharacterDisplay lcd, string text, int room) => lcd.Measure(text) + 2 <= room ? "[" + text + "]" : text;
    }
}
