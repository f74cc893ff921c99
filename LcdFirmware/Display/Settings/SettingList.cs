using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>The declared settings, and the record that they came from. It knows nothing of storage or locks.</summary>
    internal sealed class SettingList
    {
        private readonly int _capacity;
        private NamedSetting _first;
        private NamedSetting _last;

        // What the record takes when each declared setting is at its longest.
        private int _reserved = NamedFormat.Overhead;

        // It may have entries of another release of the program, or of settings that are yet to be declared.
        private byte[] _loaded;

        public SettingList(int capacity) => _capacity = capacity;

        public void Add(NamedSetting added)
        {
            for (NamedSetting other = _first; other != null; other = other.Next)
            {
                if (other.Name == added.Name)
                {
                    throw Require.Error("The setting '{0}' is declared twice: declare it once, and keep the result.", added.Name);
                }

                if (other.Key == added.Key)
                {
                    throw Require.Error("The settings '{0}' and '{1}' would be stored under one key: rename the newer.", other.Name, added.Name);
                }
            }

            int reserved = _reserved + NamedFormat.EntryHeader + added.Room;
            if (reserved > _capacity)
            {
                throw Require.Error(
                    "The setting '{0}' does not fit: the settings would take {1} bytes, and the storage holds {2}. Use fewer, a smaller maxLength or a larger storage.",
                    added.Name,
                    reserved,
                    _capacity);
            }

            Assign(added, NamedFormat.Find(_loaded, added.Key));
            _reserved = reserved;
            if (_first == null)
            {
                _first = added;
            }
            else
            {
                _last.Next = added;
            }

            _last = added;
        }

        /// <summary>Takes the values of a record, except where the program has set its own.</summary>
        public void Adopt(byte[] record)
        {
            _loaded = record;
            for (NamedSetting setting = _first; setting != null; setting = setting.Next)
            {
                if (!setting.WasSet)
                {
                    Assign(setting, NamedFormat.Find(record, setting.Key));
                }
            }
        }

        public void Reset()
        {
            _loaded = null;
            for (NamedSetting setting = _first; setting != null; setting = setting.Next)
            {
                Assign(setting, null);
            }
        }

        /// <summary>Makes the record. What another release stored is kept as far as the declared values leave room.</summary>
        public byte[] Encode()
        {
            int room = _capacity - NamedFormat.Overhead;
            for (NamedSetting setting = _first; setting != null; setting = setting.Next)
            {
                room -= setting.Bytes == null ? 0 : NamedFormat.EntryHeader + setting.Bytes.Length - Excess(setting);
            }

            int loadedEnd = NamedFormat.EndOf(_loaded);
            var draft = new byte[_capacity - room + loadedEnd];
            int end = NamedFormat.FirstEntry;
            for (NamedSetting setting = _first; setting != null; setting = setting.Next)
            {
                if (setting.Bytes != null)
                {
                    int excess = Excess(setting);
                    int cut = excess <= room ? 0 : excess;
                    room -= excess - cut;
                    end = NamedFormat.Put(draft, end, setting.Key, setting.Bytes, setting.Bytes.Length - cut);
                }
            }

            for (int at = NamedFormat.FirstEntry, length; at < loadedEnd; at += length)
            {
                length = NamedFormat.EntryAfter(_loaded, at) - at;
                if (length <= room && !IsDeclared(NamedFormat.KeyAt(_loaded, at)))
                {
                    Array.Copy(_loaded, at, draft, end, length);
                    end += length;
                    room -= length;
                }
            }

            return NamedFormat.Seal(draft, end);
        }

        /// <summary>Decodes first, so that a lack of memory changes nothing.</summary>
        public static void Assign(NamedSetting setting, byte[] bytes)
        {
            setting.Decode(bytes);
            setting.Bytes = bytes;
        }

        // A release with a greater maxLength may have stored more than this one has reserved.
        private static int Excess(NamedSetting setting) => setting.Bytes.Length > setting.Room ? setting.Bytes.Length - setting.Room : 0;

        private bool IsDeclared(int key)
        {
            NamedSetting setting = _first;
            while (setting != null && setting.Key != key)
            {
                setting = setting.Next;
            }

            return setting != null;
        }
    }
}
