using System;

namespace LcdFirmware.Display
{
    /// <summary>
    /// How <see cref="Settings"/> are stored: a mark, the length of the entries, the entries, and a hash of all those.
    /// An entry is a key, the length of a value, and the value. Numbers go high byte first.
    /// </summary>
    internal static class NamedFormat
    {
        public const int FirstEntry = 3;
        public const int Overhead = FirstEntry + HashLength;
        public const int EntryHeader = KeyLength + 1;
        public const int LongestRecord = Overhead + 0xFFFF;

        private const byte Mark = (byte)'N';
        private const int KeyLength = 3;
        private const int HashLength = 4;

        /// <summary>The key of a setting. Its kind is part of it, so that a number is never read as a text.</summary>
        public static int KeyOf(char kind, string name)
        {
            byte[] bytes = BytesOf(kind.ToString() + name);
            int hash = Hash(bytes, bytes.Length);
            return (hash & 0xFFFFFF) ^ ((hash >> 24) & 0xFF);
        }

        /// <summary>A text in UTF-16.</summary>
        public static byte[] BytesOf(string text)
        {
            char[] characters = text.ToCharArray();
            var bytes = new byte[2 * characters.Length];
            for (int i = 0; i < characters.Length; i++)
            {
                bytes[2 * i] = (byte)(characters[i] >> 8);
                bytes[(2 * i) + 1] = (byte)characters[i];
            }

            return bytes;
        }

        public static int ReadNumber(byte[] bytes, int at, int length)
        {
            int number = 0;
            for (int end = at + length; at < end; at++)
            {
                number = (number << 8) | bytes[at];
            }

            return number;
        }

        public static void WriteNumber(byte[] bytes, int at, int length, int number)
        {
            for (int i = at + length - 1; i >= at; i--, number >>= 8)
            {
                bytes[i] = (byte)number;
            }
        }

        /// <summary>The <see cref="RecordLength"/> of this format.</summary>
        public static int LengthOf(byte[] slot)
        {
            if (slot.Length < Overhead || slot[0] != Mark)
            {
                return 0;
            }

            int end = FirstEntry + ReadNumber(slot, 1, 2);
            if (end + HashLength > slot.Length || Hash(slot, end) != ReadNumber(slot, end, HashLength))
            {
                return 0;
            }

            int at = FirstEntry;
            while (at + EntryHeader <= end)
            {
                at = EntryAfter(slot, at);
            }

            return at == end ? end + HashLength : 0;
        }

        /// <summary>Where the entries of a record end. Null is a record without any.</summary>
        public static int EndOf(byte[] record) => record == null ? FirstEntry : record.Length - HashLength;

        public static int KeyAt(byte[] record, int entry) => ReadNumber(record, entry, KeyLength);

        public static int EntryAfter(byte[] record, int entry) => entry + EntryHeader + record[entry + KeyLength];

        /// <summary>The value of the entry with that key, or null.</summary>
        public static byte[] Find(byte[] record, int key)
        {
            for (int at = FirstEntry, end = EndOf(record); at < end; at = EntryAfter(record, at))
            {
                if (KeyAt(record, at) == key)
                {
                    var value = new byte[record[at + KeyLength]];
                    Array.Copy(record, at + EntryHeader, value, 0, value.Length);
                    return value;
                }
            }

            return null;
        }

        /// <summary>Writes an entry, and returns where the next one goes.</summary>
        public static int Put(byte[] draft, int at, int key, byte[] value, int length)
        {
            WriteNumber(draft, at, KeyLength, key);
            draft[at + KeyLength] = (byte)length;
            Array.Copy(value, 0, draft, at + EntryHeader, length);
            return at + EntryHeader + length;
        }

        /// <summary>Makes a record of the entries that were put in a draft.</summary>
        public static byte[] Seal(byte[] draft, int end)
        {
            var record = new byte[end + HashLength];
            Array.Copy(draft, record, end);
            record[0] = Mark;
            WriteNumber(record, 1, 2, end - FirstEntry);
            WriteNumber(record, end, HashLength, Hash(record, end));
            return record;
        }

        // FNV-1a: 32 bits for fewer instructions than a CRC-16 takes.
        private static int Hash(byte[] bytes, int count)
        {
            int hash = unchecked((int)0x811C9DC5);
            for (int i = 0; i < count; i++)
            {
                hash = (hash ^ bytes[i]) * 0x01000193;
            }

            return hash;
        }
    }
}
