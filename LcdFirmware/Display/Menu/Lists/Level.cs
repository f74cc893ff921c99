namespace LcdFirmware.Display
{
    /// <summary>An open list: its rows as they were last counted, the focus, and the first row in view.</summary>
    internal abstract class Level
    {
        public Level Parent;
        public int Focus;
        public int Top;

        /// <summary>Its rows, without the one that leads back.</summary>
        public int Count;

        /// <summary>Whether a last row leads back, so that nobody has to know about the long press.</summary>
        public bool HasBackRow = true;

        /// <summary>It has not been counted since it was opened, so the focus is on no row in particular.</summary>
        public bool IsNew = true;

        public int RowCount => HasBackRow ? Count + 1 : Count;

        /// <summary>Counts the rows again. Returns false if the focus had to move to another row.</summary>
        public abstract bool Update();

        /// <summary>The text at the left of a row. It may call the user's code, once.</summary>
        public abstract string Label(int index);

        /// <summary>The text at the right of a row, or null. It may call the user's code, once.</summary>
        public abstract string Value(int index);

        /// <summary>Handles Enter on the focused row.</summary>
        /// <param name="screen">The menu.</param>
        /// <param name="shown">That row as the glass has it, or null if the keys have run ahead of the glass.</param>
        public abstract void Enter(MenuScreen screen, Row shown);

        /// <summary>Handles Up or Down.</summary>
        public abstract void Move(Key key);

        /// <summary>Brings the focus into view. On four rows both its neighbours stay in view too.</summary>
        public void Scroll(int inView)
        {
            int margin = inView > 2 ? 1 : 0;
            int top = Top;
            if (top > Focus - margin)
            {
                top = Focus - margin;
            }
            else if (top <= Focus + margin - inView)
            {
                top = Focus + margin - inView + 1;
            }

            int most = RowCount - inView;
            top = top < most ? top : most;
            Top = top > 0 ? top : 0;
        }
    }
}
