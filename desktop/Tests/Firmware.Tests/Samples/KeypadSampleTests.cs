using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Samples;

/// <summary>Both samples get the same walk: raise the number by two, lower it by one, begin another edit and cancel it, and flip the switch.</summary>
public sealed class KeypadSampleTests : IDisposable
{
    private readonly Bench _bench = new(BoardProfile.Esp32Typical);
    private readonly AttachedCharacterModule _module;

    public KeypadSampleTests() => _module = _bench.Attach(Modules.Generic(16, 2), backlight: false);

    [Theory]
    [InlineData(0.95)]
    [InlineData(1.05)]
    public void TheShieldsKeysWorkWithASupplyThatIsOffByFivePercent(double supply)
    {
        void Put(double volts) => _bench.SetAnalog(6, (int)(volts * supply / 2 / 3.3 * 4095));

        Put(5);
        Walk(LcdFirmware.Samples.KeypadShield.Program.Main, "SUUDRSULDS", key => Put(key switch { 'R' => 0, 'U' => 0.7, 'D' => 1.6, 'L' => 2.5, 'S' => 3.6, _ => 5 }));
        _module.AssertShows(" Timer     6 min", ">Bell        Off");
    }

    [Fact]
    public void TheMatrixIsScanned()
    {
        int[] rows = [18, 19, 21, 22];
        int[] columns = [23, 33, 4];
        Wire? joined = null;
        Walk(LcdFirmware.Samples.MatrixKeypad.Program.Main, "52218#52*0985", key =>
        {
            int index = "123456789*0#".IndexOf(key, StringComparison.Ordinal);
            joined?.ShortTo(null);
            joined = index < 0 ? null : _bench.Board.Pin(rows[index / 3]);
            joined?.ShortTo(_bench.Board.Pin(columns[index % 3]));
        });
        _module.AssertShows(" Open for    6 s", ">Chime       Off");
    }

    public void Dispose() => _bench.Dispose();

    private void Walk(Action main, string keys, Action<char> hold)
    {
        _bench.Start(main);
        _bench.Run(500);
        foreach (char key in keys.SelectMany(key => new[] { key, ' ' }))
        {
            hold(key);
            _bench.Run(120);
        }
    }
}
