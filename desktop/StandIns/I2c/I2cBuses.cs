using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns;

/// <summary>The I2C buses that a board's firmware has.</summary>
internal sealed class I2cBuses
{
    public I2cBuses()
    {
        Board board = Board.Current;

        // Which of its four buses an STM32 has depends on the image.
        ById = board.Profile.Family == BoardFamily.Esp32
            ? new() { [1] = new(board, 1) { DataPin = 18, ClockPin = 19 }, [2] = new(board, 2) { DataPin = 25, ClockPin = 26 } }
            : Enumerable.Range(1, 4).ToDictionary(id => id, id => new I2cBus(board, id));
    }

    public Dictionary<int, I2cBus> ById { get; }

    public I2cBus this[int id] =>
        ById.GetValueOrDefault(id) ?? throw new ArgumentException($"The board has no I2C bus {id}: use {string.Join(" or ", ById.Keys)}.");

    /// <summary>What an ESP32's <c>Configuration.SetPinFunction</c> does. It counts from when the next device is opened.</summary>
    public void AssignPin(int busId, bool isClock, int pin)
    {
        I2cBus bus = this[busId];
        (bus.DataPin, bus.ClockPin) = isClock ? (bus.DataPin, pin) : (pin, bus.ClockPin);
    }
}
