using System.Device.Gpio;

namespace LcdFirmware.Samples.MatrixKeypad
{
    /// <summary>A matrix in which each key joins a row to a column.</summary>
    internal sealed class Keypad
    {
        private readonly GpioPin[] _rows;
        private readonly GpioPin[] _columns;
        private readonly char[] _legends;

        public Keypad(int[] rows, int[] columns, string legends)
        {
            // Open drain, so that two keys in one column cannot short two outputs. An output starts low.
            _rows = Open(rows, PinMode.OutputOpenDrain);
            _columns = Open(columns, PinMode.InputPullUp);
            _legends = legends.ToCharArray();
        }

        /// <summary>The legend of a key that is down, or a space.</summary>
        public char Scan()
        {
            // At rest all rows are low, so any key shows in its column.
            for (int column = 0; column < _columns.Length; column++)
            {
                if (IsLow(_columns[column]))
                {
                    int row = RowOf(_columns[column]);
                    return row < 0 ? ' ' : _legends[(row * _columns.Length) + column];
                }
            }

            return ' ';
        }

        private static bool IsLow(GpioPin pin) => !(bool)pin.Read();

        private static GpioPin[] Open(int[] numbers, PinMode mode)
        {
            var gpio = new GpioController();
            var pins = new GpioPin[numbers.Length];
            for (int i = 0; i < pins.Length; i++)
            {
                pins[i] = gpio.OpenPin(numbers[i], mode);
            }

            return pins;
        }

        // The key's row is the one that takes the column up with it when it is let go, and down again.
        private int RowOf(GpioPin column)
        {
            for (int row = 0; row < _rows.Length; row++)
            {
                _rows[row].Write(PinValue.High);
                bool rose = !IsLow(column);
                _rows[row].Write(PinValue.Low);
                if (rose && IsLow(column))
                {
                    return row;
                }
            }

            return -1;
        }
    }
}
