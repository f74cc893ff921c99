using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Calls the screens' own methods, under guard, and keeps the frame and the cursor those of the screen in front.</summary>
    internal sealed class Painter
    {
        /// <summary>When the screen in front is next drawn.</summary>
        public long Due;

        /// <summary>The last drawing ran out of memory, so the glass is out of date.</summary>
        public bool IsBehind;

        private const int RetryMilliseconds = 1000;

        private readonly MenuContext _context;
        private readonly CharacterDisplay _lcd;
        private readonly Action _drawFrame;
        private Screen _front;
        private Screen _cursorOwner;
        private bool _mustClear;
        private bool _isRefreshed;
        private bool _failedBefore;
        private long _now;
        private int _rest;

        public Painter(MenuContext context)
        {
            _context = context;
            _lcd = context.Lcd;
            _drawFrame = DrawFrame;
        }

        /// <summary>Has the screen drawn again, a menu in full.</summary>
        public void Redraw()
        {
            Due = 0;
            _isRefreshed = true;
        }

        /// <summary>Closes one screen and opens another. Either may be null.</summary>
        public void Switch(Screen last, Screen next, long now)
        {
            // Both are called before either is reported, since reporting can run out of memory.
            _front = null;
            Due = 0;
            Exception closing = last == null ? null : Close(last);
            Exception opening = next == null ? null : Open(next, now);
            _context.Failure = closing;
            _context.ReportFailure();
            _context.Failure = opening;
            _context.ReportFailure();
        }

        /// <summary>Gives a key to a screen, and says whether it was used. One that throws has not used it, so a broken page can be left.</summary>
        public bool Press(Screen screen, Key key, long now)
        {
            Due = 0;
            try
            {
                return _context.IsStopped || screen.Press(key, now);
            }
            catch (Exception error)
            {
                _context.Failure = error;
            }

            _context.ReportFailure();
            return screen is MenuScreen;
        }

        /// <summary>Draws a screen if it is new or due, and says whether it did.</summary>
        public bool Paint(Screen screen, long now)
        {
            MenuContext context = _context;
            var menu = screen as MenuScreen;
            if (screen != _front)
            {
                _front = screen;
                _mustClear = screen.IsStale = true;
                Due = 0;
            }

            if (context.MenuChanged)
            {
                context.MenuChanged = false;
                if (menu != null)
                {
                    Due = menu.ReadDue = 0;
                }
            }

            if (now < Due || context.IsStopped)
            {
                return false;
            }

            IsBehind = true;
            context.Reported = null;
            bool drew = false;
            try
            {
                _now = now;
                if (_mustClear)
                {
                    GiveCursorTo(screen);
                }

                bool all = screen.IsStale || _isRefreshed;
                if (menu == null || ((all || !menu.TryMoveFocus(now)) && menu.Read(now, all)))
                {
                    _lcd.Compose(_drawFrame);
                    drew = true;
                }

                IsBehind = screen.IsStale = _isRefreshed = _mustClear = false;
                Due = menu != null ? menu.ReadDue : _rest < 0 ? long.MaxValue : now + _rest;
            }
            catch (Exception error)
            {
                context.Failure = error;
                screen.IsStale = true;
                _mustClear |= menu != null;
            }

            if (IsBehind || context.Reported != null)
            {
                Recover(now);
            }
            else
            {
                _failedBefore = false;
            }

            return drew;
        }

        private Exception Close(Screen screen)
        {
            try
            {
                if (!_context.IsStopped)
                {
                    screen.Close();
                }

                return null;
            }
            catch (Exception error)
            {
                return error;
            }
        }

        private Exception Open(Screen screen, long now)
        {
            try
            {
                screen.Keys = _context.Keys;
                screen.KeptCursorStyle = CursorStyle.None;
                if (screen == _cursorOwner)
                {
                    _cursorOwner = null;
                }

                GiveCursorTo(screen);
                if (!_context.IsStopped)
                {
                    screen.Open(now);
                }

                return null;
            }
            catch (Exception error)
            {
                return error;
            }
        }

        // The first failure is tried again at the next step, and so is a lack of memory. What goes on failing is given a rest.
        private void Recover(long now)
        {
            MenuContext context = _context;
            context.ReportFailure();
            bool lacksMemory = context.Reported is OutOfMemoryException;
            if (lacksMemory || !_failedBefore)
            {
                context.MustRetry = true;
                Redraw();
            }
            else if (IsBehind)
            {
                Due = now + RetryMilliseconds;
            }

            _failedBefore = !lacksMemory;
            IsBehind &= lacksMemory;
            context.IsUnseen |= IsBehind;
            if (_mustClear && !lacksMemory && !context.IsStopped)
            {
                // What was drawn is dropped, which leaves the screen before this one on the glass.
                _lcd.Clear();
            }
        }

        private void GiveCursorTo(Screen screen)
        {
            Screen last = _cursorOwner;
            if (screen == last || _context.IsStopped)
            {
                return;
            }

            if (last != null)
            {
                last.KeptCursorLeft = _lcd.CursorLeft;
                last.KeptCursorTop = _lcd.CursorTop;
                last.KeptCursorStyle = _lcd.CursorStyle;
            }

            bool shows = screen.KeptCursorStyle != CursorStyle.None;
            _lcd.SetCursor(shows ? screen.KeptCursorLeft : 0, shows ? screen.KeptCursorTop : 0, screen.KeptCursorStyle);
            _cursorOwner = screen;
        }

        private void DrawFrame()
        {
            if (_mustClear)
            {
                _lcd.Clear();
            }

            if (!_context.IsStopped)
            {
                _rest = _front.Draw(_now);
            }

            if (_context.IsStopped)
            {
                // An exception is how a composed frame is dropped.
                throw new InvalidOperationException("The menu is disposed.");
            }
        }
    }
}
