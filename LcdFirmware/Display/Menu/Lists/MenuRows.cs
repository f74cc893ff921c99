using System;

namespace LcdFirmware.Display
{
    /// <summary>The rows in view. It reads them, and has those drawn that differ from the glass.</summary>
    internal sealed class MenuRows
    {
        /// <summary>How many rows of a list the glass holds.</summary>
        public readonly int InView;

        // The time that a marquee takes for a cell, with some to spare.
        private const int ScrollMilliseconds = 500;

        private readonly MenuContext _context;
        private readonly RowLayout _layout;
        private readonly Row[] _rows;
        private Level _level;
        private Editor _editor;
        private bool _editorHasGlass;

        // The row of the glass that has the focus, or -1.
        private int _focus = -1;

        // The focused value is not read again before this: a new text would restart its marquee, and an edit changes only by keys.
        private long _heldUntil;
        private string _heldValue;

        public MenuRows(MenuContext context)
        {
            _context = context;
            _layout = new RowLayout(context.Lcd);
            InView = _layout.IsStacked ? 1 : context.Lcd.Rows;
            _rows = new Row[InView];
            for (int i = 0; i < InView; i++)
            {
                _rows[i] = new Row();
            }
        }

        /// <summary>Has the focused value read afresh.</summary>
        public void Release() => _heldUntil = 0;

        /// <summary>A row of the list as it was last drawn, or null if it was not in view.</summary>
        public Row Find(int index)
        {
            int top = index - _rows[0].Index;
            return top >= 0 && top < InView ? _rows[top] : null;
        }

        /// <summary>Reads the texts of the rows in view, and says whether there is anything to draw.</summary>
        public bool Read(Level level, Editor editor, long now, bool all)
        {
            _editor = editor;
            bool fillsGlass = editor != null && editor.FillsGlass;
            all |= fillsGlass != _editorHasGlass;
            if (fillsGlass)
            {
                return all;
            }

            int count = level.RowCount;
            bool changed = false;
            for (int top = 0, index = level.Top; top < InView; top++, index++)
            {
                bool focused = index == level.Focus;
                string label = null;
                string value = null;
                if (focused && editor != null)
                {
                    label = editor.Label;
                    value = _heldValue = now < _heldUntil ? _heldValue : editor.Value(_context.Lcd, _layout.ValueRoom);
                    _heldUntil = long.MaxValue;
                }
                else if (index < level.Count)
                {
                    label = Ask(level, index, forValue: false);
                    value = focused && now < _heldUntil ? _heldValue : Ask(level, index, forValue: true);
                }
                else if (index < count)
                {
                    label = _context.BackWord;
                    value = Marks.LeadsBack;
                }

                Row row = _rows[top];
                bool relabelled = label != row.Label;
                if (relabelled && focused && row.Index == index && !all)
                {
                    // A row of a getter's list has turned into another under the focus.
                    _context.IsUnseen = true;
                }

                changed |= row.MustDrawText = all || relabelled || value != row.Value || (!row.Fits && focused != (top == _focus));
                row.Marker = all ? '\0' : row.Marker;
                row.Index = index;
                row.Label = label;
                row.Value = value;
                row.IsEdited = focused && editor != null;
            }

            _level = level;
            return PlaceMarkers(level, draw: false) || changed;
        }

        /// <summary>
        /// If the focus has only moved among whole rows that are in view, moves the markers and returns true.
        /// That is a cell or two, which need no frame of their own.
        /// </summary>
        public bool TryMoveFocus(Level level)
        {
            Row focused = Find(level.Focus);
            if (_rows[0].Index != level.Top || _editor != null || _focus < 0 || focused == null || !focused.Fits || !_rows[_focus].Fits)
            {
                return false;
            }

            PlaceMarkers(level, draw: true);
            return true;
        }

        public void Draw(long now)
        {
            bool fillsGlass = _editor != null && _editor.FillsGlass;
            if (fillsGlass != _editorHasGlass)
            {
                _context.Lcd.Clear();
                _editorHasGlass = fillsGlass;
            }

            if (fillsGlass)
            {
                _editor.Draw(_context);
                return;
            }

            for (int top = 0; top < InView; top++)
            {
                Row row = _rows[top];
                if (row.MustDrawText)
                {
                    int hidden = _layout.DrawText(row, top, top == _focus);
                    if (hidden > 0 && top == _focus && now >= _heldUntil)
                    {
                        _heldValue = row.Value;
                        _heldUntil = now + ((hidden + 2) * ScrollMilliseconds);
                    }
                }
            }

            PlaceMarkers(_level, draw: true);
        }

        // Says whether any marker differs from the one that was drawn.
        private bool PlaceMarkers(Level level, bool draw)
        {
            int count = level.RowCount;
            int focus = _focus = count == 0 ? -1 : level.Focus - level.Top;

            // On two rows the focus may have the last one, and then the arrow goes above it.
            int last = InView - 1;
            int down = level.Top + InView >= count ? -1 : focus == last && _editor == null ? last - 1 : last;
            int up = level.Top > 0 ? 0 : -1;
            bool changed = false;
            for (int top = 0; top <= last; top++)
            {
                char marker = top == focus ? (_editor == null ? '>' : '*') : top == down ? '↓' : top == up ? '↑' : ' ';
                if (marker != _rows[top].Marker)
                {
                    changed = true;
                    if (draw)
                    {
                        _layout.DrawMarker(_rows[top].Marker = marker, top);
                    }
                }
            }

            return changed;
        }

        private string Ask(Level level, int index, bool forValue)
        {
            try
            {
                return _context.IsStopped ? null : forValue ? level.Value(index) : level.Label(index);
            }
            catch (Exception error)
            {
                _context.Failure = error;
            }

            _context.ReportFailure();
            return "?";
        }
    }
}
