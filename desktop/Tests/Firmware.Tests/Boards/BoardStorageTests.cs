using LcdFirmware.Display;
using LcdFirmware.Simulator;
using LcdFirmware.Storage;
using BackupRegisters = LcdFirmware.StandIns.BackupRegisters;
using InternalDrive = LcdFirmware.StandIns.InternalDrive;
using PowerCut = LcdFirmware.StandIns.PowerCut;

namespace LcdFirmware.Firmware.Tests.Boards;

public sealed class BoardStorageTests
{
    private const int Files = 0;

    private static readonly byte[] Defaults = [7, 5, 0, 0];

    [Theory]
    [InlineData(Files)]
    [InlineData(20)]
    [InlineData(80)]
    public void PowerLostAtAnyStepOfTwoSavesInARowLeavesTheOldOrTheNewValues(int backupBytes)
    {
        // A second cut finds the storage as the first one left it, with one copy torn. Long slots are only sampled for it.
        bool firstStruck = true;
        for (int first = 0; firstStruck; first++)
        {
            bool secondStruck = true;
            for (int second = 0; secondStruck; second += backupBytes > 20 ? 23 : 1)
            {
                using var board = new Board();
                (ISettingsStorage storage, PowerCut power) = Fit(board, backupBytes);
                SaveAndReboot(storage, power, int.MaxValue, [1, 2, 3, 4]);
                firstStruck = SaveAndReboot(storage, power, first, [0xF1, 0, 0xFF, 9]);
                secondStruck = SaveAndReboot(storage, power, second, [1, 2, 0x80, 0]);
            }

            Assert.True(firstStruck || first > 16, "The save should take a step for each byte of both copies.");
        }
    }

    [Theory]
    [InlineData(Files)]
    [InlineData(20)]
    public void PowerLostInTheVeryFirstSaveLeavesTheDefaultsOrTheNewValues(int backupBytes)
    {
        bool struck = true;
        for (int steps = 0; struck; steps++)
        {
            using var board = new Board();
            (ISettingsStorage storage, PowerCut power) = Fit(board, backupBytes);
            struck = SaveAndReboot(storage, power, steps, [1, 2, 3, 4]);
        }
    }

    [Theory]
    [InlineData(20, 16)]
    [InlineData(80, 64)]
    [InlineData(128, 64)]
    public void TheRestOfTheBackupMemoryIsLeftAlone(int size, int used)
    {
        using var board = new Board();
        (ISettingsStorage storage, PowerCut power) = Fit(board, size);
        byte[] bytes = board.Peripheral<BackupRegisters>().Bytes;
        bytes.AsSpan(used).Fill(0xAB);

        SaveAndReboot(storage, power, int.MaxValue, [1, 2, 3, 4]);
        Assert.All(bytes[used..], value => Assert.Equal(0xAB, value));
    }

    [Fact]
    public void ARecordTooLongForTheBackupMemoryIsRefusedAndTheOldOneStays()
    {
        using var board = new Board();
        (ISettingsStorage storage, PowerCut power) = Fit(board, 20);
        SaveAndReboot(storage, power, int.MaxValue, [1, 2, 3, 4]);
        var longer = new SettingsRecord(storage, 1, new byte[5]);
        longer.Values[4] = 1;

        Assert.False(longer.Save());
        Assert.EndsWith("A record of 9 bytes does not fit: use at most 8.", board.DebugOutput.Last());
        Assert.Equal([1, 2, 3, 4], new SettingsRecord(storage, 1, Defaults).Values);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(44)]
    public void ASlotSizeThatTheRegistersCannotGiveIsRefused(int size)
    {
        using var board = new Board();
        Assert.EndsWith("use a multiple of 4, from 4 to 40.", Assert.Throws<ArgumentException>(() => new BackupStorage(size)).Message);
    }

    // The registers and the files as the first release leaves them. Either copy alone must do.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void WhatTheFirstReleaseStoredStillLoads(int slot)
    {
        using var board = new Board();
        byte[] record = Convert.FromHexString("0104210CE2A565B2");
        record.CopyTo(board.Peripheral<BackupRegisters>().Bytes, 32 * slot);
        board.Peripheral<InternalDrive>().Files[$@"I:\lcd-settings.{slot}"] = record;

        Assert.All(
            new ISettingsStorage[] { new BackupStorage(), new FileStorage(@"I:\lcd-settings") },
            storage => Assert.Equal([0x21, 0x0C, 0xE2, 0xA5], new SettingsRecord(storage, 1, Defaults).Values));
    }

    [Fact]
    public void LargerSlotsFillTheRegisters()
    {
        using var board = new Board();
        byte[] values = [.. Enumerable.Range(1, 36).Select(value => (byte)value)];
        var record = new SettingsRecord(new BackupStorage(40), 1, new byte[36]);
        values.CopyTo(record.Values, 0);
        record.Save();

        byte[] bytes = board.Peripheral<BackupRegisters>().Bytes;
        Assert.Equal([values, values], new[] { bytes[2..38], bytes[42..78] });
    }

    private static (ISettingsStorage Storage, PowerCut Power) Fit(Board board, int backupBytes)
    {
        if (backupBytes == Files)
        {
            return (new FileStorage(@"I:\test"), board.Peripheral<InternalDrive>().Power);
        }

        BackupRegisters registers = board.Peripheral<BackupRegisters>();
        registers.Bytes = new byte[backupBytes];
        return (new BackupStorage(), registers.Power);
    }

    // Checks what is there afterwards, and returns whether the power failed.
    private static bool SaveAndReboot(ISettingsStorage storage, PowerCut power, int steps, byte[] values)
    {
        var record = new SettingsRecord(storage, 1, Defaults);
        byte[] old = [.. record.Values];
        values.CopyTo(record.Values, 0);
        power.StepsLeft = steps;
        record.Save();

        Assert.Contains(new SettingsRecord(storage, 1, Defaults).Values, power.HasStruck ? [old, values] : new[] { values });
        return power.HasStruck;
    }
}
