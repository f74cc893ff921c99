using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>A few bytes of settings that survive a reboot, and a loss of power in the middle of a save. For named values see <see cref="Settings"/>.</summary>
    /// <remarks>Use it from one thread at a time. Trouble with the storage is never thrown: see <see cref="Status"/> and the debug output.</remarks>
    public sealed class SettingsRecord
    {
        // A record is its version, the number of values, the values, and a CRC-16 of all those, high byte first.
        private const int HeaderLength = 2;
        private const int CrcLength = 2;

        private readonly TwoCopies _copies;
        private readonly byte[] _defaults;
        private readonly int _version;
        private readonly byte[] _values;
        private SettingsStatus _status;
        private int _loadedVersion;

        // The record that needs no saving, or null if any record does.
        private byte[] _unchanged;

        // Until a record is found, the defaults may only stand in for values that could not be read.
        private bool _mustReadAgain;

        /// <summary>Loads the settings. Writes only to restore a bad copy from a good one.</summary>
        /// <param name="storage">Where they are kept, or null to keep them only until the next reboot.</param>
        /// <param name="version">1 to 255. Raise it when a value changes its meaning; values added at the end need no new version.</param>
        /// <param name="defaults">1 to 255 bytes: the value of each setting that the storage does not have.</param>
        public SettingsRecord(ISettingsStorage storage, int version, byte[] defaults)
        {
            Require.InRange("Version", version, 1, 255);
            Require.InRange("Number of defaults", defaults == null ? 0 : defaults.Length, 1, 255);
            _version = _loadedVersion = version;
            _defaults = new byte[defaults.Length];
            Array.Copy(defaults, _defaults, defaults.Length);
            _values = new byte[defaults.Length];
            Array.Copy(defaults, _values, defaults.Length);
            if (storage != null)
            {
                _copies = new TwoCopies(storage, LengthOf);
                _unchanged = Encode(_defaults, version);
                _copies.Load();
                Adopt();
            }
        }

        /// <summary>The settings. Change them in place, then call <see cref="Save"/>.</summary>
        public byte[] Values => _values;

        /// <summary>How the last load or save went.</summary>
        public SettingsStatus Status => _status;

        /// <summary>The version that the values had when they were loaded. If it is lower than yours, convert them.</summary>
        public int LoadedVersion => _loadedVersion;

        /// <summary>Puts the defaults in <see cref="Values"/>, without saving. The next save also replaces a record that could not be used.</summary>
        public void Reset()
        {
            Array.Copy(_defaults, _values, _defaults.Length);
            _mustReadAgain = false;
            if (_status == SettingsStatus.Newer || _status == SettingsStatus.StorageFailed)
            {
                _unchanged = null;
            }
        }

        /// <summary>
        /// Writes the values to the storage if they have changed. If no record has been found so far it looks again first,
        /// and each value that is still at its default takes the stored one.
        /// </summary>
        /// <returns>False if the storage failed. The next call then tries again.</returns>
        public bool Save()
        {
            if (_copies == null)
            {
                return true;
            }

            bool mayWrite = !_mustReadAgain || ReadAgain();
            byte[] record = Encode(_values, _version);
            if (TwoCopies.Holds(_unchanged, record))
            {
                return true;
            }

            _status = SettingsStatus.StorageFailed;
            if (!mayWrite)
            {
                return false;
            }

            _mustReadAgain = false;
            _unchanged = null;
            if (!_copies.Save(record))
            {
                return false;
            }

            _unchanged = record;
            _status = SettingsStatus.Stored;
            return true;
        }

        // CRC-16/CCITT-FALSE, a byte at a time. Over a record that ends in its own CRC, it gives 0.
        private static int Crc(byte[] bytes, int count)
        {
            int crc = 0xFFFF;
            for (int i = 0; i < count; i++)
            {
                int top = (crc >> 8) ^ bytes[i];
                top ^= top >> 4;
                crc = ((crc << 8) ^ (top << 12) ^ (top << 5) ^ top) & 0xFFFF;
            }

            return crc;
        }

        private static int LengthOf(byte[] slot)
        {
            if (slot.Length < HeaderLength || slot[0] == 0)
            {
                return 0;
            }

            int length = HeaderLength + slot[1] + CrcLength;
            return length <= slot.Length && Crc(slot, length) == 0 ? length : 0;
        }

        private static byte[] Encode(byte[] values, int version)
        {
            int end = HeaderLength + values.Length;
            var record = new byte[end + CrcLength];
            record[0] = (byte)version;
            record[1] = (byte)values.Length;
            Array.Copy(values, 0, record, HeaderLength, values.Length);
            int crc = Crc(record, end);
            record[end] = (byte)(crc >> 8);
            record[end + 1] = (byte)crc;
            return record;
        }

        // Returns whether the storage may now be written.
        private bool ReadAgain()
        {
            _copies.Load();

            // It is too late for the program to convert an older record, which must therefore wait for the next start.
            if (_copies.Record != null && _copies.Record[0] < _version)
            {
                return false;
            }

            Adopt();
            return _status != SettingsStatus.StorageFailed;
        }

        // Takes what a load found, except where the program has changed a value from its default.
        private void Adopt()
        {
            byte[] record = _copies.Record;
            _status = _copies.Found;
            if (record == null)
            {
                // Saving even the defaults replaces a damaged record.
                _unchanged = _status == SettingsStatus.Damaged ? null : _unchanged;
            }
            else if (record[0] > _version)
            {
                _status = SettingsStatus.Newer;
                _unchanged = Encode(_defaults, _version);
                Console.WriteLine("Settings: the record is from a newer version of this program.");
            }
            else
            {
                var stored = new byte[_values.Length];
                for (int i = 0; i < stored.Length; i++)
                {
                    stored[i] = i < record[1] ? record[HeaderLength + i] : _defaults[i];
                    _values[i] = _values[i] == _defaults[i] ? stored[i] : _values[i];
                }

                _loadedVersion = record[0];
                _unchanged = Encode(stored, _loadedVersion);
            }

            _mustReadAgain = record == null;
        }
    }
}
