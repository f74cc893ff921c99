using System;

namespace LcdFirmware.Display
{
    /// <summary>Which screen is open: the home screen, the menu over it, or a page over either.</summary>
    internal sealed class ScreenStack
    {
        public int IdleTimeout = 30_000;

        /// <summary>The open screen. It is null before the first step.</summary>
        public Screen Top;

        /// <summary>When the idle time runs out.</summary>
        public long Due;

        private readonly MenuContext _context;
        private readonly Painter _painter;
        private readonly MenuScreen _menu;
        private readonly Screen _home;
        private bool _inMenu;
        private long _idleSince;

        // The board's clock at this step's first key or request, or -1.
        private long _activeAt = -1;

        // Replaced whole by any thread, so that a step never sees half a request.
        private Request _request = new Request { GoesHome = true };

        public ScreenStack(MenuContext context, Painter painter, Menu menu, Screen home)
        {
            _context = context;
            _painter = painter;
            _menu = new MenuScreen(context, this, menu, home != null);
            _home = home ?? _menu;
        }

        public bool IsHome => Top == _home && _home != _menu;

        /// <summary>Whether a page has been asked for that is not open yet.</summary>
        public bool AwaitsPage => _request.Page != null && !_request.IsTaken;

        public void RequestPage(Screen page)
        {
            Request last = _request;
            _request = new Request { GoesHome = last.GoesHome && !last.IsTaken, Page = page };
            _context.Wake();
        }

        public void RequestHome()
        {
            _request = new Request { GoesHome = true };
            _context.Wake();
        }

        public void RestartIdleTime()
        {
            if (_activeAt < 0)
            {
                _activeAt = Environment.TickCount64;
            }
        }

        /// <summary>Goes home if the idle time is over. It stands still while an alarm waits.</summary>
        public void TimeOut(long now, bool standsStill)
        {
            if (_activeAt >= 0)
            {
                // It counts from the end of a slow callback, by when this step's time is stale.
                _idleSince = now + Environment.TickCount64 - _activeAt;
                _activeAt = -1;
            }

            if (standsStill || IdleTimeout == 0)
            {
                Due = long.MaxValue;
                return;
            }

            if (now - _idleSince >= IdleTimeout)
            {
                ShowHomeUnasked(now);
                _idleSince = now;
            }

            Due = _idleSince + IdleTimeout;
        }

        public void Press(Key key, long now)
        {
            Screen top = Top;
            if (!_painter.Press(top, key, now))
            {
                if (top == _menu)
                {
                    ShowHome(now);
                }
                else if (top == _home ? key == Key.Enter : key >= Key.Enter)
                {
                    _inMenu |= top == _home;
                    SwitchTo(_inMenu ? _menu : _home, now);
                }
            }

            TakeRequest(now);
        }

        public void TakeRequest(long now)
        {
            Request request = _request;
            if (request.IsTaken)
            {
                return;
            }

            RestartIdleTime();
            if (request.GoesHome)
            {
                ShowHomeUnasked(now);
                request.GoesHome = false;
            }

            if (request.Page != null)
            {
                SwitchTo(request.Page, now);
            }

            request.IsTaken = true;
        }

        private void ShowHomeUnasked(long now)
        {
            // Without a home screen the focus jumps to the first item.
            _context.IsUnseen |= Top == _menu && _home == _menu;
            ShowHome(now);
        }

        private void ShowHome(long now)
        {
            _inMenu = false;
            _menu.Reset();
            if (Top == _menu)
            {
                _painter.Due = 0;
            }

            SwitchTo(_home, now);
        }

        private void SwitchTo(Screen next, long now)
        {
            Screen last = Top;
            if (next != last)
            {
                Top = next;
                _painter.Switch(last, next, now);
            }
        }

        private sealed class Request
        {
            public bool GoesHome;
            public Screen Page;
            public bool IsTaken;
        }
    }
}
