using System;
using System.IO;
using LcdFirmware.Display;

namespace LcdFirmware.Storage
{
    /// <summary>Keeps settings in two files, since writing a file empties it first.</summary>
    public sealed class FileStorage : ISettingsStorage
    {
        private readonly string _path;

        /// <summary>Names the files. Opens none.</summary>
        /// <param name="path">Their path, to which ".0" and ".1" are added. An ESP32's own flash is the drive I:\.</param>
        /// <exception cref="ArgumentException">The path is empty.</exception>
        public FileStorage(string path)
        {
            if (string.IsNullOrEmpty(path))
            {
                throw new ArgumentException(@"The path of the settings is empty: use one such as I:\settings.");
            }

            _path = path;
        }

        /// <inheritdoc/>
        public byte[] Read(int slot)
        {
            string path = PathOf(slot);
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }

        /// <inheritdoc/>
        public void Write(int slot, byte[] record) => File.WriteAllBytes(PathOf(slot), record);

        private string PathOf(int slot) => _path + "." + slot.ToString();
    }
}
