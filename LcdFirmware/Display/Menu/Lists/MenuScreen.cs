namespace LcdFirmware.Display
{
    /// <summary>Where the user is in the menu, and what each key does there.</summary>
    internal sealed class MenuScreen : Screen
    {
        public readonly MenuContext Context;
        public readonly ScreenStack Screens;

        /// <summary>When the getters are next asked, if no key has them asked sooner.</summary>
        public long ReadDue;

        private const int PollMilliseconds = 500;

        private readonly MenuRows _rows;
        private readonly Level _root;
        private Level _level;
        private Editor _editor;
        private bool _mustDrawAll;

        public MenuScreen(MenuContext context, ScreenStack screens, Menu menu, bool hasHome)
        {
            Context = context;
            Screens = screens;
            _rows = new MenuRows(context);
            _level = _root = new MenuLevel(context, menu) { HasBackRow = hasHome };
        }

        /// <summary>Cancels an edit and goes to the first item of the top list.</summary>
        public void Reset()
        {
            _editor = null;
            _level = _root;
            _root.Focus = _root.Top = 0;
            _root.IsNew = true;
            ReadDue = 0;
            _rows.Release();
        }

        public void Edit(Editor editor) => _editor = editor;

        public void Descend(Level level)
        {
            level.Parent = _level;
            _level = level;
        }

        /// <summary>Leaves the list, unless it is the top one.</summary>
        public bool Ascend()
        {
            bool can = _level.Parent != null;
            _level = can ? _level.Parent : _level;
            return can;
        }

        /// <summary>After Up or Down, brings the glass up to date without asking the getters, if that is enough.</summary>
        public bool TryMoveFocus(long now) => now < ReadDue && !_mustDrawAll && _rows.TryMoveFocus(_level);

        /// <summary>Asks the user's code for what is in view, and says whether <see cref="Draw"/> has anything to do.</summary>
        public bool Read(long now, bool all)
        {
            all |= _mustDrawAll;
            _mustDrawAll = false;
            ReadDue = now + PollMilliseconds;
            Follow(_level);
            return _rows.Read(_level, _editor, now, all);
        }

        protected internal override int Draw(long now)
        {
            _rows.Draw(now);
            return PollMilliseconds;
        }

        /// <summary>Uses every key but the one that leaves the top list.</summary>
        protected internal override bool Press(Key key, long now)
        {
            _rows.Release();
            if (_level.IsNew)
            {
                Follow(_level);
            }

            if (key <= Key.Down)
            {
                Move(key);
                return true;
            }

            // A callback may draw over the menu.
            _mustDrawAll = true;
            if (key == Key.Back)
            {
                return GoBack();
            }

            if (Context.IsUnseen)
            {
                return true;
            }

            if (_level.Focus >= _level.Count)
            {
                return GoBack();
            }

            Row shown = _rows.Find(_level.Focus);
            if (Follow(_level) && !Context.IsStopped)
            {
                Enter(shown);
            }

            return true;
        }

        private void Move(Key key)
        {
            if (_editor == null)
            {
                _level.Move(key);
                _level.Scroll(_rows.InView);
            }
            else
            {
                _editor.Move(key, Context.Keys);
                _mustDrawAll |= _editor.FillsGlass;
            }
        }

        private bool GoBack()
        {
            if (_editor == null)
            {
                return Ascend();
            }

            _editor = _editor.StepBack() ? _editor : null;
            return true;
        }

        private void Enter(Row shown)
        {
            Editor editor = _editor;
            if (editor == null)
            {
                _level.Enter(this, shown);
            }
            else if (!editor.StepOn())
            {
                // First, so that the edit is over even if the user's code throws.
                _editor = null;
                editor.Commit(Context);
            }
        }

        // Catches up with rows that came or went, outermost list first. If a focused row is gone, so is all that was opened from it.
        private bool Follow(Level level)
        {
            if (level.Parent != null && !Follow(level.Parent))
            {
                return false;
            }

            bool kept = level.Update() || level.IsNew;
            level.IsNew = false;
            level.Scroll(_rows.InView);
            if (!kept)
            {
                _level = level;
                _editor = null;
                Context.IsUnseen = true;
                _rows.Release();
            }

            return kept;
        }
    }
}
