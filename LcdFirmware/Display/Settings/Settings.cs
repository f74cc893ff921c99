using System;
using System.Threading;
using LcdFirmware.Drivers;
using nanoFramework.Runtime.Native;

namespace LcdFirmware.Display
{
    /// <summary>
    /// Numbers, switches and texts that are stored by name, and save themselves a second after the last change.
    /// A later release of your program may add, remove and reorder them.
    /// </summary>
    /// <remarks>Any thread may use them. Trouble with the storage is never thrown: see <see cref="Status"/> and the debug output.</remarks>
    public sealed class Settings : IDisposable
    {
        private const int PauseMilliseconds = 1000;

        // A value that never rests is still saved, and a storage that stays broken is still tried, this often.
        private const int LongestWait = 60_000;
        private const int LongestText = 127;
        private const long Never = long.MaxValue;

        // Locked for moments only, and never while the storage is called, so that a screen may use a setting.
        private readonly SettingList _list;

        // Locked while the storage is called. Take it before _list.
        private readonly TwoCopies _copies;
        private readonly AutoResetEvent _wake = new AutoResetEvent(false);
        private SettingsStatus _status;
        private int _changes;
        private int _savedChanges;
        private bool _saving;
        private long _due = Never;
        private long _latestDue = Never;
        private int _retryMilliseconds = PauseMilliseconds;

        // Until a record is found, the defaults may only stand in for values that could not be read.
        private bool _mustRead = true;

        /// <summary>Loads the settings, and starts the thread that saves them.</summary>
        /// <param name="storage">Where they are kept, which nothing else may use; or null to keep them only until the next reboot.</param>
        public Settings(ISettingsStorage storage)
        {
            int capacity = storage is ILimitedSettingsStorage limited ? limited.SlotSize : NamedFormat.LongestRecord;
            _list = new SettingList(capacity < NamedFormat.LongestRecord ? capacity : NamedFormat.LongestRecord);
            if (storage != null)
            {
                _copies = new TwoCopies(storage, NamedFormat.LengthOf);
                if (!Load())
                {
                    _due = Environment.TickCount64 + PauseMilliseconds;
                }

                new Thread(Run).Start();
            }
        }

        /// <summary>How the last load or save went. After a failure they go on trying by themselves.</summary>
        public SettingsStatus Status => _status;

        internal bool AwaitsRead => _mustRead && _status == SettingsStatus.StorageFailed;

#pragma warning disable CA1720 // The type is what tells these three apart.
        /// <summary>Declares a whole number.</summary>
        /// <param name="name">What it is stored under. Renaming it loses the stored value.</param>
        /// <param name="defaultValue">Its value until it is set.</param>
        /// <returns>The setting, to read, to change and to give to a menu item.</returns>
        /// <exception cref="ArgumentException">The name is empty or taken, or the storage has no room for the setting.</exception>
        public IntSetting Int(string name, int defaultValue) => (IntSetting)Declare(new IntSetting(this, Checked(name), defaultValue));
#pragma warning restore CA1720

        /// <summary>Declares a switch.</summary>
        /// <inheritdoc cref="Int"/>
        public BoolSetting Bool(string name, bool defaultValue) => (BoolSetting)Declare(new BoolSetting(this, Checked(name), defaultValue));

        /// <summary>Declares a text.</summary>
        /// <param name="name">What it is stored under. Renaming it loses the stored value.</param>
        /// <param name="defaultValue">Its value until it is set.</param>
        /// <param name="maxLength">The most characters that it may have, 1 to 127. The storage needs room for two bytes each.</param>
        /// <inheritdoc cref="Int"/>
        public TextSetting Text(string name, string defaultValue, int maxLength = 64)
        {
            Require.InRange("Maximum length", maxLength, 1, LongestText);
            return (TextSetting)Declare(new TextSetting(this, Checked(name), defaultValue, maxLength));
        }

        /// <summary>Goes back to the defaults. The next save also drops what another release stored, or what could not be read.</summary>
        public void Reset()
        {
            lock (_list)
            {
                Schedule();
                _list.Reset();
                _mustRead = false;
            }
        }

        /// <summary>Saves what has changed without waiting for the pause, as you would before a reboot or deep sleep.</summary>
        /// <returns>False if the storage failed.</returns>
        public bool Save()
        {
            if (_copies == null)
            {
                return true;
            }

            lock (_copies)
            {
                if (_saving || _copies.Closed)
                {
                    return _changes == _savedChanges;
                }

                try
                {
                    _saving = true;
                    return Store();
                }
                finally
                {
                    _saving = false;
                }
            }
        }

        /// <summary>Saves what has changed, and ends the thread. The values can still be used, but are no longer stored.</summary>
        public void Dispose()
        {
            if (_copies != null)
            {
                lock (_copies)
                {
                    if (_changes != _savedChanges)
                    {
                        Save();
                    }

                    _copies.Closed = true;
                }

                _wake.Set();
            }
        }

        internal void Change(NamedSetting setting, byte[] bytes)
        {
            lock (_list)
            {
                // First, so that no lack of memory can leave a change that nobody saves.
                Schedule();
                SettingList.Assign(setting, bytes);
                setting.WasSet = true;
            }
        }

        private static string Checked(string name) => string.IsNullOrEmpty(name) ? throw new ArgumentException("A setting needs a name.") : name;

        private NamedSetting Declare(NamedSetting setting)
        {
            lock (_list)
            {
                _list.Add(setting);
            }

            return setting;
        }

        private void Schedule()
        {
            long now = Environment.TickCount64;
            _due = now + PauseMilliseconds < _latestDue ? now + PauseMilliseconds : _latestDue;
            if (_latestDue == Never)
            {
                _wake.Set();
                _latestDue = now + LongestWait;
            }

            _changes++;
        }

        private void Run()
        {
            bool failed = false;
            while (!_copies.Closed)
            {
                try
                {
                    if (failed)
                    {
                        // Even waiting for the event takes memory.
                        Thread.Sleep(PauseMilliseconds);
                        failed = false;
                    }

                    long rest = _due - Environment.TickCount64;
                    if (rest > 0)
                    {
                        _wake.WaitOne(rest > LongestWait ? Timeout.Infinite : (int)rest, false);
                    }
                    else
                    {
                        SaveWhenDue();
                    }
                }
                catch (Exception)
                {
                    // Memory has run out, which can also make leaving a lock throw. There is none to say so with, and the shortage may pass.
                    failed = true;
                }
            }
        }

        private void SaveWhenDue()
        {
            // The retry is arranged first, so that it also follows a lack of memory.
            lock (_list)
            {
                _due = Environment.TickCount64 + _retryMilliseconds;
                _latestDue = Never;
                _retryMilliseconds = 2 * _retryMilliseconds < LongestWait ? 2 * _retryMilliseconds : LongestWait;
            }

            if (Save())
            {
                lock (_list)
                {
                    _due = _latestDue == Never ? Never : _due;
                    _retryMilliseconds = PauseMilliseconds;
                }
            }
        }

        // Returns whether it is known what the storage holds.
        private bool Load()
        {
            _copies.Load();
            lock (_list)
            {
                if (_mustRead && _copies.Record != null)
                {
                    _list.Adopt(_copies.Record);
                    _mustRead = false;
                }
            }

            _status = _copies.Found;
            return _status != SettingsStatus.StorageFailed;
        }

        private bool Store()
        {
            if (_mustRead && !Load())
            {
                return false;
            }

            int changes;
            byte[] record;
            lock (_list)
            {
                changes = _changes;
                if (changes == _savedChanges)
                {
                    return true;
                }

                record = _list.Encode();
                _mustRead = false;
            }

            // After a failed save the copies may differ, so even the old record is written again.
            if (_status != SettingsStatus.Stored || !TwoCopies.Holds(_copies.Record, record))
            {
                _status = SettingsStatus.StorageFailed;
                if (!_copies.Save(record))
                {
                    return false;
                }
            }

            _status = SettingsStatus.Stored;
            _savedChanges = changes;
            return true;
        }
    }
}
