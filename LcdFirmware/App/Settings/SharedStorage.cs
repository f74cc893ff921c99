using System;
using LcdFirmware.Display;

namespace LcdFirmware.App
{
    /// <summary>
    /// Shares one storage between the application's record, at the start of each slot, and the program's own settings behind it.
    /// A reader of the record alone ignores what follows it.
    /// </summary>
    internal sealed class SharedStorage
    {
        /// <summary>Lets a write replace a slot that cannot be read, although the other part is lost with it.</summary>
        public bool DiscardsUnreadable;

        /// <summary>Once this is set the storage is left alone, even by a save that is under way.</summary>
        public bool Closed;

        private readonly ISettingsStorage _storage;
        private readonly int _headLength;

        // What a failed write should have left in its slot.
        private byte[] _unfinished;
        private int _unfinishedSlot;

        public SharedStorage(ISettingsStorage storage, int headLength)
        {
            _storage = storage;
            _headLength = headLength;
        }

        private ISettingsStorage Storage => Closed ? throw new InvalidOperationException("The application is disposed.") : _storage;

        public ISettingsStorage NewHead() => new Part(this, isHead: true);

        public ISettingsStorage NewTail() => new Part(this, isHead: false);

        // No record begins with either.
        private static bool IsPadding(byte value) => value == 0x00 || value == 0xFF;

        private static byte[] Join(byte[] head, int headLength, byte[] tail)
        {
            if (tail == null)
            {
                return head;
            }

            var bytes = new byte[headLength + tail.Length];
            if (head != null)
            {
                Array.Copy(head, bytes, head.Length < headLength ? head.Length : headLength);
            }

            Array.Copy(tail, 0, bytes, headLength, tail.Length);
            return bytes;
        }

        // A tail does not make a blank head a damaged one.
        private byte[] HeadOf(byte[] bytes)
        {
            for (int i = 0; bytes != null && i < bytes.Length && i < _headLength; i++)
            {
                if (bytes[i] != bytes[0] || !IsPadding(bytes[i]))
                {
                    return bytes;
                }
            }

            return null;
        }

        private byte[] TailOf(byte[] bytes)
        {
            if (bytes == null || bytes.Length <= _headLength || IsPadding(bytes[_headLength]))
            {
                return null;
            }

            var tail = new byte[bytes.Length - _headLength];
            Array.Copy(bytes, _headLength, tail, 0, tail.Length);
            return tail;
        }

        private byte[] Read(int slot, bool isHead)
        {
            lock (this)
            {
                byte[] bytes = Storage.Read(slot);
                return isHead ? HeadOf(bytes) : TailOf(bytes);
            }
        }

        private void Write(int slot, bool isHead, byte[] record)
        {
            lock (this)
            {
                // While one slot is torn, the other has the only good copy of both parts.
                if (_unfinished != null && _unfinishedSlot != slot)
                {
                    Finish();
                }

                byte[] old = _unfinished ?? ReadBeforeWriting(slot);

                // A longer record is from a newer release, and brings its own layout.
                _unfinished = !isHead ? Join(old, _headLength, record) : Join(record, _headLength, record.Length > _headLength ? null : TailOf(old));
                _unfinishedSlot = slot;
                Finish();
            }
        }

        private byte[] ReadBeforeWriting(int slot)
        {
            if (!DiscardsUnreadable)
            {
                return Storage.Read(slot);
            }

            try
            {
                return Storage.Read(slot);
            }
            catch (Exception)
            {
                return null;
            }
        }

        private void Finish()
        {
            Storage.Write(_unfinishedSlot, _unfinished);
            _unfinished = null;
        }

        private sealed class Part : ILimitedSettingsStorage
        {
            private readonly SharedStorage _whole;
            private readonly bool _isHead;

            public Part(SharedStorage whole, bool isHead)
            {
                _whole = whole;
                _isHead = isHead;
            }

            public int SlotSize => _isHead ? _whole._headLength
                : _whole._storage is ILimitedSettingsStorage limited ? limited.SlotSize - _whole._headLength : int.MaxValue;

            public byte[] Read(int slot) => _whole.Read(slot, _isHead);

            public void Write(int slot, byte[] record) => _whole.Write(slot, _isHead, record);
        }
    }
}
