using LcdFirmware.Display;

namespace LcdFirmware.Firmware.Tests.Stores;

/// <summary>Two slots in RAM, which outlast a bench.</summary>
internal class MemoryStorage : ISettingsStorage
{
    public byte[]?[] Slots { get; } = new byte[2][];

    public int Writes { get; private set; }

    /// <summary>Says which slots throw.</summary>
    public Predicate<int> Fails { get; set; } = _ => false;

    /// <summary>Takes the place of <see cref="Fails"/> for reads.</summary>
    public Predicate<int>? ReadFails { get; set; }

    /// <summary>Runs at the start of each write.</summary>
    public Action? Writing { get; set; }

    public string[] Hex => [.. Slots.Select(slot => Convert.ToHexString(slot ?? []))];

    public static MemoryStorage Holding(string hex) => new() { Slots = { [0] = Convert.FromHexString(hex), [1] = Convert.FromHexString(hex) } };

    public byte[]? Read(int slot) => (ReadFails ?? Fails)(slot) ? throw new IOException("The drive is gone.") : Slots[slot];

    public void Write(int slot, byte[] record)
    {
        Writing?.Invoke();
        Writes++;
        Slots[slot] = Fails(slot) ? record[..1] : [.. record];
        if (Fails(slot))
        {
            throw new IOException("The drive is full.");
        }
    }
}
