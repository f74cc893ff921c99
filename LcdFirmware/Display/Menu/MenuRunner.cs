using System;
using System.Threading;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// Runs a menu on a display: takes the keys, returns to the home screen when idle, and shows pages, alerts and alarms.
    /// Callbacks run with no lock held. An exception from one goes to the debug output, and the menu goes on.
    /// </summary>
    public sealed class MenuRunner : IDisposable
    {
        private const int MostKeysInAStep = 64;
        private const int LongestRest = 60_000;
        private const int RoomForAStep = 1024;
        private const int RetryMilliseconds = 20;
        private const int PauseMilliseconds = 20;
        private const int DisposeMilliseconds = 1000;

        private readonly MenuContext _context;
        private readonly KeyReader _keys;
        private readonly Painter _painter;
        private readonly ScreenStack _screens;
        private readonly Alerts _alerts;
        private readonly Action _dispose;
        private Thread _stepper;
        private int _stepsUnderWay;
        private int _starts;
        private long _due;
        private bool _refreshRequested;
        private bool _drewUnasked;

        /// <summary>Makes a runner without a thread: call <see cref="Start"/>, or <see cref="Step"/> from your loop.</summary>
        /// <param name="lcd">The display. Disposing of it ends the menu.</param>
        /// <param name="menu">The top list.</param>
        /// <param name="keys">The keys, or null to show only the home screen, pages and alerts.</param>
        /// <param name="home">What is shown while the menu is closed, or null to keep the menu open.</param>
        public MenuRunner(CharacterDisplay lcd, Menu menu, IKeySource keys, Screen home = null)
        {
            Require.NotNull(nameof(lcd), lcd);
            Require.NotNull(nameof(menu), menu);
            Require.InRange("Column count for a menu", lcd.Columns, 8, 80);
            _context = new MenuContext(lcd, keys);
            _keys = _context.Keys;
            _painter = new Painter(_context);
            _screens = new ScreenStack(_context, _painter, menu, home);
            _alerts = new Alerts(_context, _painter);
            _dispose = Dispose;
            lcd.Disposing += _dispose;
            _context.IsStopped |= lcd.IsDisposed;
        }

        /// <summary>Milliseconds without a key before an edit is cancelled and the home screen returns. The default is 30,000; 0 is never.</summary>
        public int IdleTimeout
        {
            get => _screens.IdleTimeout;
            set
            {
                Require.InRange("Idle time-out", value, 0, int.MaxValue);
                _screens.IdleTimeout = value;
                Refresh();
            }
        }

        /// <summary>Sees every key first, repeats too: the place to wake a backlight or to beep.</summary>
        public KeyFilter KeyFilter
        {
            get => _keys.Filter;
            set => _keys.Filter = value;
        }

        /// <summary>Whether the home screen is up, with or without an alert or an alarm over it.</summary>
        public bool IsHome => _screens.IsHome;

        /// <summary>Runs the menu on a thread that sleeps until there is work, and starts the display's thread too. A second call does nothing.</summary>
        public void Start()
        {
            if (Interlocked.Increment(ref _starts) == 1)
            {
                WakeWith(new AutoResetEvent(false));
                _context.Lcd.Start();
                new Thread(Run).Start();
            }
        }

        /// <summary>Handles the waiting keys and draws what is due. Call it from one thread, every 10 to 20 ms or as <see cref="RestAfter"/> says.</summary>
        /// <param name="now">Environment.TickCount64.</param>
        public void Step(long now)
        {
            MenuContext context = _context;
            _stepsUnderWay++;
            try
            {
                if (context.MustRetry)
                {
                    // While memory is short, fail here: deep in a call, with no room for its frame, the interpreter itself can crash.
                    _ = new byte[RoomForAStep];
                }

                _stepper = Thread.CurrentThread;
                Key key = _keys.Next(now);
                if (key != Key.None || context.IsWanted || now >= _due)
                {
                    Serve(key, now);
                }
            }
            catch (Exception error)
            {
                // Memory has run out, as a rule. The next step starts over, and says so if it can.
                context.Failure = error;
                context.MustRetry = context.IsUnseen = true;
                _due = 0;
            }

            _stepsUnderWay--;
        }

        /// <summary>For a loop of your own: has the runner and its keys set an event whenever a <see cref="Step"/> is wanted early.</summary>
        /// <param name="signal">The event that your loop waits on, for as long as <see cref="RestAfter"/> says.</param>
        public void WakeWith(AutoResetEvent signal)
        {
            Require.NotNull(nameof(signal), signal);
            _context.Signal = signal;
            _keys.WakeWith(signal);
        }

        /// <summary>Says how long a loop of your own may wait after a <see cref="Step"/>.</summary>
        /// <param name="now">Environment.TickCount64.</param>
        /// <returns>Milliseconds, from 0 to 60,000. It is at most 20 before <see cref="WakeWith"/>, and with keys that must be polled.</returns>
        public int RestAfter(long now)
        {
            MenuContext context = _context;
            if (context.IsStopped)
            {
                return LongestRest;
            }

            if (context.MustRetry)
            {
                return RetryMilliseconds;
            }

            long rest = context.IsWanted ? 0 : (_keys.Due < _due ? _keys.Due : _due) - now;
            return rest < 0 ? 0 : rest > LongestRest ? LongestRest : (int)rest;
        }

        /// <summary>Shows a message over any screen, which then comes back. A key ends it early, and a different alert replaces it. Any thread may call this.</summary>
        /// <param name="text">The message. One that does not fit is shown a screenful at a time.</param>
        /// <param name="milliseconds">How long each screenful stays.</param>
        public void Alert(string text, int milliseconds = 3000)
        {
            Require.NotNull(nameof(text), text);
            Require.InRange("Alert time", milliseconds, 1, int.MaxValue);
            _alerts.RaiseAlert(text, milliseconds);
        }

        /// <summary>Shows a message until a key is pressed. What it covered then comes back, an edit included. Any thread may call this.</summary>
        /// <param name="text">The message. While it waits, raising it again changes nothing.</param>
        public void Alarm(string text)
        {
            Require.NotNull(nameof(text), text);
            _alerts.RaiseAlarm(text);
        }

        /// <summary>Shows a screen until a key is pressed that it does not use. What it covered then comes back, an edit included. Any thread may call this.</summary>
        /// <param name="screen">The screen. While it waits, raising it again changes nothing.</param>
        public void Alarm(Screen screen)
        {
            Require.NotNull(nameof(screen), screen);
            _alerts.RaiseAlarm(screen);
        }

        /// <summary>Opens a page. Closing it leads back to the menu or the home screen. Any thread may call this.</summary>
        /// <param name="page">The page.</param>
        public void Show(Screen page)
        {
            Require.NotNull(nameof(page), page);
            _screens.RequestPage(page);
        }

        /// <summary>Cancels an edit, and closes the menu and any page. Any thread may call this.</summary>
        public void GoHome() => _screens.RequestHome();

        /// <summary>Has the next step draw the screen again. Any thread may call this.</summary>
        public void Refresh()
        {
            _refreshRequested = true;
            _context.Wake();
        }

        /// <summary>Replaces the words that lists and questions supply themselves.</summary>
        /// <param name="back">The last row of each list.</param>
        /// <param name="yes">The answer that runs an action.</param>
        /// <param name="no">The answer that does not.</param>
        public void Translate(string back, string yes, string no)
        {
            _context.BackWord = back;
            _context.YesWord = yes;
            _context.NoWord = no;
            Refresh();
        }

        /// <summary>Replaces the words of the text editor.</summary>
        /// <param name="ok">Commits the text.</param>
        /// <param name="delete">Removes the last character.</param>
        /// <param name="clear">Removes them all.</param>
        public void TranslateEditor(string ok, string delete, string clear)
        {
            _context.OkWord = ok;
            _context.DeleteWord = delete;
            _context.ClearWord = clear;
            Refresh();
        }

        /// <summary>
        /// Ends the menu: once this returns, it starts no callback and draws nothing. A callback that is under way on another thread
        /// is given a second to finish. The display and the keys stay open.
        /// </summary>
        public void Dispose()
        {
            _context.IsStopped = true;
            _context.Wake();
            _context.Lcd.Disposing -= _dispose;

            // Not for good, since the callback may be waiting for a lock that the caller holds.
            long end = Environment.TickCount64 + DisposeMilliseconds;
            while (_stepsUnderWay > 0 && _stepper != Thread.CurrentThread && Environment.TickCount64 < end)
            {
                Thread.Sleep(PauseMilliseconds);
            }
        }

        private void Run()
        {
            // The first pause lets the caller store the runner and set its options.
            _drewUnasked = true;
            while (!_context.IsStopped)
            {
                try
                {
                    if (_drewUnasked)
                    {
                        // Keeps a screen that is refreshed without pause from taking the CPU.
                        _drewUnasked = false;
                        Thread.Sleep(PauseMilliseconds);
                    }

                    _context.Signal.WaitOne(RestAfter(Environment.TickCount64), false);
                    Step(Environment.TickCount64);
                }
                catch (Exception)
                {
                    // Only a shortage of memory gets here, which the runtime does not always name as such. It may pass.
                }
            }
        }

        private void Serve(Key key, long now)
        {
            MenuContext context = _context;
            context.IsWanted = context.MustRetry = false;
            if (context.IsStopped)
            {
                return;
            }

            context.ReportFailure();
            _screens.TakeRequest(now);
            bool pressed = PressWaitingKeys(key, now);

            // After the keys, which were pressed before anything new could be seen.
            _alerts.Update(now);
            _screens.TimeOut(now, _alerts.HasAlarm);
            if (_refreshRequested)
            {
                _painter.Redraw();
                _refreshRequested = false;
            }

            bool drew = Paint(now);
            _drewUnasked = drew && !pressed;
            if (!context.IsStopped && (pressed || context.IsUnseen))
            {
                // Someone is waiting to see this, so it does not wait for the display's own thread.
                context.Lcd.TryFlush();
            }

            if (context.IsUnseen && !_painter.IsBehind)
            {
                context.IsWanted |= PressWaitingKeys(_keys.Next(now), now);
                context.IsUnseen = false;
            }

            long due = _painter.Due;
            long other = _alerts.Due;
            due = other < due ? other : due;
            other = _screens.Due;
            _due = context.MustRetry ? 0 : other < due ? other : due;
        }

        private bool Paint(long now) => _painter.Paint(_alerts.Cover ?? _screens.Top, now);

        private bool PressWaitingKeys(Key key, long now)
        {
            int taken = 0;
            while (key != Key.None)
            {
                _screens.RestartIdleTime();
                if (_keys.Accept(key, now) && !_alerts.Press(key, now))
                {
                    _screens.Press(key, now);
                }

                bool chose = key >= Key.Enter;
                key = ++taken < MostKeysInAStep ? _keys.Next(now) : Key.None;
                if (chose && key != Key.None)
                {
                    // The next key acts on the rows that this one led to.
                    Paint(now);
                }
            }

            return taken > 0;
        }
    }
}
