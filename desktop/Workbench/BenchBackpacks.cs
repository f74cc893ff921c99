using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.StandIns;

namespace LcdFirmware.Workbench;

/// <summary>Puts character modules on a bench's I2C buses.</summary>
public static class BenchBackpacks
{
    // An expander's pins are wires of the board, numbered beyond any GPIO.
    private const int FirstWire = 1000;

    /// <summary>Wires a character module to a PCF8574 backpack. Unplugging takes both away; other faults are the module's own.</summary>
    /// <param name="bench">The bench.</param>
    /// <param name="module">The firmware's description of the module.</param>
    /// <param name="address">The backpack's 7-bit address.</param>
    /// <param name="pins">How the backpack is wired to the module; by default <see cref="BackpackPins.Usual"/>.</param>
    /// <param name="busId">The I2C bus. Its pins are no longer free for the bench to use.</param>
    /// <param name="model">What is really plugged in; by default the part of that name, or a generic one of that size, with that ROM.</param>
    public static AttachedCharacterModule AttachBackpack(this Bench bench, CharacterModule module, int address = 0x27, BackpackPins? pins = null, int busId = 1, CharacterModel? model = null)
    {
        if (address is < 0x08 or > 0x77)
        {
            throw new ArgumentException($"0x{address:X2} is no 7-bit I2C address: use one such as 0x27 or 0x3F.");
        }

        if (module.HasTwoControllers)
        {
            throw new ArgumentException($"A backpack has no pin for the second controller of the {module.Name}: wire it to GPIO pins.");
        }

        pins ??= BackpackPins.Usual;
        Board board = bench.Board;
        I2cBus bus = board.Peripheral<I2cBuses>()[busId];
        int first = FirstWire + (((busId << 7) + address) * Pcf8574Chip.PortWidth);
        int WireOf(int mask) => mask == 0 ? -1 : first + PinOf(mask);

        var expander = new Pcf8574Chip(board, first, PinOf(pins.Enable), PinOf(pins.Backlight));
        board.Peripheral<I2cTargets>().Attach(busId, address, expander);
        bench.Reserve(bus.Pins);
        bus.IsOnItsPins = true;

        int[] data = [.. Enumerable.Range(0, 4).Select(line => WireOf(pins.Nibbles[1 << line]))];
        var wiring = new ParallelPins(WireOf(pins.RegisterSelect), WireOf(pins.Enable), data, WireOf(pins.ReadWrite), WireOf(pins.Backlight), pins.BacklightActiveLow);
        AttachedCharacterModule attached = bench.Attach(module, wiring, model);
        attached.Opener = () => Backpack.Open(module, address, pins, busId);
        attached.Chip.Backlight = pins.Backlight == 0 || !pins.BacklightActiveLow;

        // The two share a supply. The module's pull-ups come and go with it, which shows on any of its wires.
        board.Pin(wiring.RegisterSelect).Changed += _ => expander.SetPower(attached.Chip.IsPowered);
        return attached;
    }

    private static int PinOf(int mask) => mask == 0 ? -1 : int.Log2(mask);
}
