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
        private Editor _editor;
        private bool _editorHasGlass;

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
            return _rows[0].Index >= 0 && top >= 0 && top < InView ? _rows[top] : null;
        }

        /// <summary>Says whether there is anything to draw.</summary>
        public bool Read(Level level, Editor editor, long now, bool all)
        {
            _editor = editor;
            bool fillsGlass = editor != null && editor.FillsGlass;
            all |= fillsGlass != _editorHasGlass;
            if (fillsGlass)
            {
                return all;
            }

            bool changed = false;
            int count = level.RowCount;

            // On two rows the focus may have the last one, and then the arrow goes above it.
            int last = InView - 1;
            int downArrowRow = level.Top + InView >= count ? -1 : level.Focus == level.Top + last && editor == null ? last - 1 : last;
            for (int top = 0, index = level.Top; top < InView; top++, index++)
            {
                bool focused = index == level.Focus && index < count;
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

                char marker = focused ? (editor == null ? '>' : '*') : top == downArrowRow ? '↓' : top == 0 && index > 0 ? '↑' : ' ';
                Row row = _rows[top];
                bool relabelled = label != row.Label;

                // A row of a getter's list can turn into another under the focus.
                _context.IsUnseen |= relabelled && focused && row.IsFocused && row.Index == index && !all;
                row.MustDrawText = all || relabelled || value != row.Value || (focused != row.IsFocused && !row.Fits);
                row.MustDrawMarker = all || marker != row.Marker;
                changed |= row.MustDrawText | row.MustDrawMarker;
                row.Index = index < count ? index : -1;
                row.Label = label;
                row.Value = value;
                row.Marker = marker;
                row.IsFocused = focused;
            }

            return changed;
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
                    int hidden = _layout.DrawText(row, top);
                    if (hidden > 0 && row.IsFocused && now >= _heldUntil)
                    {
                        _heldValue = row.Value;
                        _heldUntil = now + ((hidden + 2) * ScrollMilliseconds);
                    }
                }

                if (row.MustDrawMarker)
                {
                    _layout.DrawMarker(row.Marker, top);
                }
            }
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
