using System;
using System.Threading;

namespace LcdFirmware.Display
{
    /// <summary>Takes keys from the source, tells runs from single presses, and lets the filter see them.</summary>
    internal sealed class KeyReader
    {
        public KeyFilter Filter;

        // What the source said of the last key. It may be the user's code, so it is asked in one guarded place.
        public bool IsRepeat;
        public bool IsRotary;

        /// <summary>How many like keys came before this one without a break: repeats of a button, or detents of a spin.</summary>
        public int RunLength;

        /// <summary>When the source must be asked again, unless it signals first.</summary>
        public long Due;

        private const int PollMilliseconds = 20;
        private const int SpinMilliseconds = 100;

        private readonly MenuContext _context;
        private readonly IKeySource _source;
        private IWakingKeySource _waking;
        private Key _lastKey;
        private long _lastKeyAt;
        private bool _swallowsRepeats;
        private bool _ignoresRun;

        public KeyReader(MenuContext context, IKeySource source)
        {
            _context = context;
            _source = source;
            try
            {
                // For a screen that asks before the first key.
                IsRotary = source != null && source.IsRotary;
            }
            catch (Exception error)
            {
                context.Failure = error;
            }
        }

        public void WakeWith(AutoResetEvent wake)
        {
            if (_source is IWakingKeySource waking && !_context.IsStopped)
            {
                waking.WakeWith(wake);
                _waking = waking;
            }
        }

        public Key Next(long now)
        {
            MenuContext context = _context;
            Due = now + PollMilliseconds;
            try
            {
                Key key = _source == null || context.IsStopped ? Key.None : _source.Next(now);
                if (key >= Key.Up && key <= Key.Back)
                {
                    IsRepeat = !context.IsStopped && _source.IsRepeat;
                    IsRotary = !context.IsStopped && _source.IsRotary;
                    return key;
                }

                // After a value that is no key, real ones may still be waiting.
                if (key == Key.None && _waking != null && !context.IsStopped)
                {
                    int rest = _waking.RestAfter(now);
                    Due = rest < 0 ? long.MaxValue : now + rest;
                }
                else if (_source == null && context.Signal != null)
                {
                    Due = long.MaxValue;
                }

                return Key.None;
            }
            catch (Exception error)
            {
                context.Failure = error;
            }

            context.ReportFailure();
            return Key.None;
        }

        /// <summary>Counts the key into its run, and says whether it goes on to the screens.</summary>
        public bool Accept(Key key, long now)
        {
            RunLength = IsRepeat || (IsRotary && key <= Key.Down && key == _lastKey && now - _lastKeyAt <= SpinMilliseconds) ? RunLength + 1 : 0;
            _lastKey = key;
            _lastKeyAt = now;
            _swallowsRepeats &= IsRepeat;
            _ignoresRun &= RunLength > 0;
            KeyFilter filter = Filter;
            if (filter != null && !_context.IsStopped)
            {
                try
                {
                    _swallowsRepeats |= !filter(key, now);
                }
                catch (Exception error)
                {
                    _context.Failure = error;
                }

                _context.ReportFailure();
            }

            return !_swallowsRepeats && !_ignoresRun;
        }

        /// <summary>Drops the rest of the hold or the spin that is under way.</summary>
        public void IgnoreRun() => _ignoresRun = true;

        /// <summary>Whether Up or Down means more: the up button does, and so does clockwise.</summary>
        public bool MeansMore(Key key) => key == Key.Down == IsRotary;
    }
}
