using System;
using System.Device.I2c;
using System.IO;

namespace LcdFirmware.Drivers
{
    /// <summary>The eight pins of a PCF8574: each byte of a write sets them all, and a read gives their levels.</summary>
    internal sealed class Expander : IDisposable
    {
        /// <summary>Nine clocks at 400 kHz, rounded down.</summary>
        public const int FastByteMicroseconds = 22;

        /// <summary>The least time from one byte of a write to the next, as far as is known.</summary>
        public int ByteMicroseconds;

        private const int StandardByteMicroseconds = 4 * FastByteMicroseconds;
        private const int TicksPerMicrosecond = 10;

        private readonly I2cDevice _device;
        private readonly byte[] _levels = new byte[1];

        // An ESP32's wall clock counts microseconds, and an STM32's milliseconds.
        private readonly int _clockStepMicroseconds = ExpanderSearch.IsEsp32 ? 1 : 1000;
        private bool _disposed;

        public Expander(int address, int busId, I2cBusSpeed speed)
        {
            if (address != -1 && (address < 0x08 || address > 0x77))
            {
                throw Require.Error("{0} is no 7-bit I2C address: use one such as 0x27 or 0x3F, or -1 to search.", address < 0 ? address.ToString() : ExpanderSearch.Hex(address));
            }

            if (speed != I2cBusSpeed.StandardMode && speed != I2cBusSpeed.FastMode)
            {
                throw Require.Error("I2C speed {0} is too fast for a backpack: use StandardMode or FastMode.", (int)speed);
            }

            Require.InRange("I2C bus", busId, -1, byte.MaxValue);
            ByteMicroseconds = speed == I2cBusSpeed.FastMode ? FastByteMicroseconds : StandardByteMicroseconds;
            _device = ExpanderSearch.Open(address, busId, speed);
        }

        public int Address => _device.ConnectionSettings.DeviceAddress;

        public int Read()
        {
            if (_disposed || _device.Read(_levels).Status != I2cTransferStatus.FullTransfer)
            {
                throw Failure();
            }

            return _levels[0];
        }

        public void Write(byte[] bytes, int count)
        {
            if (_disposed || _device.Write(new SpanByte(bytes, 0, count)).Status != I2cTransferStatus.FullTransfer)
            {
                throw Failure();
            }
        }

        /// <summary>
        /// Writes, and says whether that took less time than the bus was thought to need. A bus has one speed for all its devices, set
        /// by the last one opened on an ESP32 and by the first on an STM32, and a sensor's settings ask for 400 kHz by default.
        /// </summary>
        public bool WriteAndFindFaster(byte[] bytes, int count)
        {
            if (ByteMicroseconds == FastByteMicroseconds)
            {
                Write(bytes, count);
                return false;
            }

            long start = DateTime.UtcNow.Ticks;
            Write(bytes, count);
            long microseconds = (DateTime.UtcNow.Ticks - start) / TicksPerMicrosecond;

            // The address is a byte too. A negative time is the clock being set.
            if (microseconds < 0 || microseconds + _clockStepMicroseconds >= (count + 1) * StandardByteMicroseconds)
            {
                return false;
            }

            ByteMicroseconds = FastByteMicroseconds;
            return true;
        }

        public void Dispose()
        {
            _disposed = true;
            ExpanderSearch.Close(_device);
        }

        private Exception Failure() => _disposed
            ? new ObjectDisposedException(nameof(BackpackBus))
            : new IOException("The backpack at " + ExpanderSearch.Hex(Address) + " does not answer. Check its wires, and that nothing else uses the I2C pins.");
    }
}
