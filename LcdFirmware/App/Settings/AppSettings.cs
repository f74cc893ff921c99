using LcdFirmware.Display;

namespace LcdFirmware.App
{
    /// <summary>The application's own settings, and when they are saved. Use it from the thread that steps the application.</summary>
    /// <remarks>They are four bytes, not named settings, so as to leave room in an STM32's backup registers.</remarks>
    internal sealed class AppSettings
    {
        public const int TimeoutChoices = 8;

        /// <summary>When <see cref="SaveWaiting"/> is to be called.</summary>
        public long SaveDue = Never;

        private const long Never = long.MaxValue;
        private const int Version = 1;
        private const int ValueCount = 4;
        private const int RecordLength = 8;
        private const int DefaultPageSeconds = 5;
        private const int SegmentValueIndex = 2;
        private const int PauseMilliseconds = 1000;
        private const int RetryMilliseconds = 60_000;

        private readonly AppLoop _loop;
        private readonly SharedStorage _storage;
        private readonly SettingsRecord _record;
        private readonly byte[] _values = new byte[ValueCount];

        // The bits that the user has set. If the storage is only read later, they replace its bits and no others.
        private readonly byte[] _setBits = new byte[ValueCount];
        private bool _announcesFailure;
        private Settings _named;

        public AppSettings(ISettingsStorage storage, AppLoop loop)
        {
            var defaults = new byte[ValueCount];
            defaults[0] = (byte)(Setting.Backlight | Setting.KeyBeep | Setting.RotatePages);
            defaults[1] = DefaultPageSeconds;
            _storage = storage == null ? null : new SharedStorage(storage, RecordLength);
            _record = new SettingsRecord(_storage?.NewHead(), Version, defaults);
            _record.Values.CopyTo(_values, 0);
            _loop = loop;
        }

        /// <summary>The program's own settings. They have a thread, so they are made only if asked for. Any thread may ask.</summary>
        public Settings Named
        {
            get
            {
                lock (this)
                {
                    return _named ??= new Settings(_storage == null || _storage.Closed ? null : _storage.NewTail());
                }
            }
        }

        /// <summary>The id of the reading on the segment glass. Setting it does not save.</summary>
        public int SegmentValue
        {
            get => (_values[SegmentValueIndex] << 8) | _values[SegmentValueIndex + 1];
            set
            {
                Put(SegmentValueIndex, 0xFF, value >> 8);
                Put(SegmentValueIndex + 1, 0xFF, value);
            }
        }

        /// <summary>The backlight's time-out for a choice, or 0 for never.</summary>
        public static int SecondsOf(int timeoutChoice) => timeoutChoice switch
        {
            1 => 10,
            2 => 30,
            3 => 60,
            4 => 120,
            5 => 300,
            6 => 600,
            7 => 1800,
            _ => 0,
        };

        public bool IsOn(Setting setting) => (_values[(int)setting >> 8] & (byte)setting) != 0;

        public int Get(Setting setting)
        {
            int bits = (byte)setting;
            return (_values[(int)setting >> 8] & bits) / (bits & -bits);
        }

        public void Change(Setting setting, int value)
        {
            int bits = (byte)setting;
            Put((int)setting >> 8, bits, value * (bits & -bits));
            SaveAt(0);
        }

        public void Reset()
        {
            _named?.Reset();
            _record.Reset();
            for (int i = 0; i < ValueCount; i++)
            {
                Put(i, 0xFF, _record.Values[i]);
            }

            if (_storage != null)
            {
                _storage.DiscardsUnreadable = true;
            }

            SaveAt(0);
            _loop.Alert("Defaults restored");
        }

        /// <summary>For a choice that has been confirmed.</summary>
        public void SaveSoon() => SaveAt(0);

        /// <summary>For one of a run of changes.</summary>
        public void SaveAfterPause(long now) => SaveAt(now + PauseMilliseconds);

        /// <summary>Saves, if anything is waiting for that.</summary>
        public void SaveWaiting(long now)
        {
            if (SaveDue == Never)
            {
                return;
            }

            // Arranged first, in case memory runs out.
            SaveDue = now + PauseMilliseconds;
            bool saved = Save();
            if (!saved && _announcesFailure)
            {
                _loop.Alert("Settings not saved");
            }

            _announcesFailure = false;
            SaveDue = saved ? Never : now + RetryMilliseconds;
        }

        /// <summary>Saves what is waiting, and ends the thread of the program's own settings.</summary>
        public void Close(long now)
        {
            SaveWaiting(now);
            SaveDue = Never;
            _named?.Dispose();
            if (_storage != null)
            {
                _storage.Closed = true;
            }
        }

        /// <summary>Says so if the stored settings could not be used.</summary>
        public void ReportTrouble()
        {
            SettingsStatus status = _record.Status;
            if (status != SettingsStatus.Blank && status != SettingsStatus.Stored)
            {
                string trouble = status == SettingsStatus.Damaged ? "Settings damaged" : status == SettingsStatus.Newer ? "Settings too new" : "Storage failed";
                _loop.Alert(trouble + "\nUsing defaults");
            }
        }

        private void Put(int index, int bits, int value)
        {
            _setBits[index] |= (byte)bits;
            _values[index] = (byte)((_values[index] & ~bits) | (value & bits));
        }

        private void SaveAt(long due)
        {
            SaveDue = due;
            _announcesFailure = true;
        }

        private bool Save()
        {
            // A record that has found nothing yet looks again as it saves, so it is saved before it gets the changes.
            if (_record.Status == SettingsStatus.Blank || _record.Status == SettingsStatus.StorageFailed)
            {
                if (!_record.Save() || _record.Status == SettingsStatus.StorageFailed)
                {
                    return false;
                }
            }

            byte[] stored = _record.Values;
            for (int i = 0; i < ValueCount; i++)
            {
                stored[i] = _values[i] = (byte)((stored[i] & ~_setBits[i]) | (_values[i] & _setBits[i]));
            }

            bool saved = _record.Save();
            if (saved && _storage != null)
            {
                _storage.DiscardsUnreadable = false;
            }

            return saved;
        }
    }
}
