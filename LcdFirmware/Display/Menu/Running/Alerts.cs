using System;

namespace LcdFirmware.Display
{
    /// <summary>What covers the open screen: the newest alarm, which waits for a key, or else an alert, which ends by itself.</summary>
    internal sealed class Alerts
    {
        /// <summary>The screen of the alarm or the alert, or null.</summary>
        public Screen Cover;

        /// <summary>When the next screenful is due.</summary>
        public long Due = long.MaxValue;

        private const int MostAlarms = 8;
        private const int AlarmScreenfulMilliseconds = 3000;

        // A screenful's time starts with the step after it reached the glass.
        private const long NotStarted = long.MaxValue;

        private readonly MenuContext _context;
        private readonly Painter _painter;

        // Replaced whole by any thread. The lock is only between those who raise alarms.
        private readonly object _raising = new object();
        private Alarm[] _alarms = new Alarm[0];
        private Message _raised;

        private Alarm[] _alarmsSeen;
        private Message _taken;
        private Message _alert;
        private Alarm _alarm;
        private long _shownAt;

        public Alerts(MenuContext context, Painter painter)
        {
            _context = context;
            _painter = painter;
        }

        public bool HasAlarm => _alarm != null;

        public void RaiseAlert(string text, int milliseconds)
        {
            _raised = new Message(_context.Lcd, text, milliseconds);
            _context.Wake();
        }

        public void RaiseAlarm(string text) => RaiseAlarm(new Message(_context.Lcd, text, AlarmScreenfulMilliseconds));

        public void RaiseAlarm(Screen screen)
        {
            lock (_raising)
            {
                var waiting = new Alarm[_alarms.Length + 1];
                int count = 0;
                foreach (Alarm alarm in _alarms)
                {
                    if (!alarm.IsAnswered)
                    {
                        if (alarm.Screen == screen || (alarm.Screen is Message old && screen is Message message && old.Text == message.Text))
                        {
                            return;
                        }

                        waiting[count++] = alarm;
                    }
                }

                // With too many the first stay, since they are the likely cause of the rest, and the newest takes the last place.
                count = count < MostAlarms ? count : MostAlarms - 1;
                var alarms = new Alarm[count + 1];
                Array.Copy(waiting, alarms, count);
                alarms[count] = new Alarm { Screen = screen };
                _alarms = alarms;
            }

            _context.Wake();
        }

        /// <summary>Takes what was raised, and turns or ends a message whose time is over.</summary>
        public void Update(long now)
        {
            if (Cover == null && _alert == null && _raised == _taken && _alarms == _alarmsSeen)
            {
                return;
            }

            if (_shownAt > now && !_context.IsUnseen)
            {
                _shownAt = now;
            }

            if (_raised != _taken)
            {
                TakeAlert(_raised);
            }

            if (Cover is Message message && now - _shownAt >= message.Milliseconds)
            {
                Advance(message, now);
            }

            ChooseCover(now);
        }

        /// <summary>Takes a key if something covers the screen, and says whether it did.</summary>
        public bool Press(Key key, long now)
        {
            if (Cover == null)
            {
                return false;
            }

            if (!_context.IsUnseen)
            {
                if (_alarm == null)
                {
                    Advance(_alert, now);
                }
                else if (_painter.Press(Cover, key, now))
                {
                    return true;
                }
                else
                {
                    _alarm.IsAnswered = true;
                }

                ChooseCover(now);
            }

            _context.Keys.IgnoreRun();
            return true;
        }

        private void TakeAlert(Message raised)
        {
            if (_alert == null || _alert.Text != raised.Text)
            {
                _alert = raised;
            }
            else
            {
                // Raised again, a short alert stays for longer. A long one must go on, or its end would never show.
                _alert.Milliseconds = raised.Milliseconds;
                if (_alert == Cover && _alert.IsOneScreenful)
                {
                    _shownAt = NotStarted;
                }
            }

            _taken = raised;
        }

        // An alarm's text goes round.
        private void Advance(Message message, long now)
        {
            if (!message.Turn() && message == _alert)
            {
                _alert = null;
            }

            _shownAt = now;
            _painter.Redraw();
        }

        private void ChooseCover(long now)
        {
            Alarm newest = null;
            Alarm[] alarms = _alarms;
            foreach (Alarm alarm in alarms)
            {
                newest = alarm.IsAnswered ? newest : alarm;
            }

            Alarm last = _alarm;
            Screen cover = newest == null ? _alert : newest.Screen;
            if (cover != Cover || newest != last)
            {
                if (cover != null)
                {
                    // A hold or a spin that was under way would end it unseen.
                    _context.Keys.IgnoreRun();
                    _context.IsUnseen = true;
                }

                _shownAt = NotStarted;
                _alarm = newest;
                Cover = cover;
                _painter.Switch(last?.Screen, newest?.Screen, now);
            }

            _alarmsSeen = alarms;
            Due = cover is not Message message ? long.MaxValue : _shownAt == NotStarted ? 0 : _shownAt + message.Milliseconds;
        }

        private sealed class Alarm
        {
            public Screen Screen;
            public bool IsAnswered;
        }
    }
}
