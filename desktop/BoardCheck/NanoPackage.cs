namespace LcdFirmware.BoardCheck;

/// <summary>A nanoFramework package, at the one version that every project must use.</summary>
/// <param name="Name">The id without its "nanoFramework." prefix.</param>
/// <param name="Needs">The names of the packages that it depends on, besides CoreLibrary.</param>
internal sealed record NanoPackage(string Name, string Version, string Assembly, string AssemblyVersion, params string[] Needs)
{
    // Visual Studio deploys only if every native version matches the board's firmware, so these move together.
    public static IReadOnlyList<NanoPackage> All { get; } =
    [
        new("CoreLibrary", "1.17.11", "mscorlib", "1.17.11.0"),
        new("Graphics.Core", "1.2.45", "nanoFramework.Graphics.Core", "1.2.45.0"),
        new("Hardware.Esp32", "1.6.37", "nanoFramework.Hardware.Esp32", "1.6.37.0", "Runtime.Events"),
        new("Hardware.Stm32", "1.10.37", "nanoFramework.Hardware.Stm32", "1.10.37.0"),
        new("Iot.Device.CharacterLcd", "1.1.801", "Iot.Device.CharacterLcd", "1.1.0.0",
            "Graphics.Core", "Iot.Device.Multiplexing", "Iot.Device.ShiftRegister", "ResourceManager", "System.Collections", "System.Device.I2c",
            "System.Device.Spi", "System.Diagnostics.Stopwatch", "System.IO.FileSystem", "System.Math", "System.Threading"),
        new("Iot.Device.Multiplexing", "1.2.862", "Iot.Device.Multiplexing", "1.2.0.0", "System.Device.Gpio", "System.Threading"),
        new("Iot.Device.ShiftRegister", "1.2.867", "Iot.Device.ShiftRegister", "1.2.0.0", "Iot.Device.Multiplexing", "System.Device.Spi"),
        new("ResourceManager", "1.2.32", "nanoFramework.ResourceManager", "1.2.32.0"),
        new("Runtime.Events", "1.11.32", "nanoFramework.Runtime.Events", "1.11.32.0"),
        new("Runtime.Native", "1.7.11", "nanoFramework.Runtime.Native", "1.7.11.0"),
        new("System.Collections", "1.5.67", "nanoFramework.System.Collections", "1.5.67.0"),
        new("System.Device.Adc", "1.1.24", "System.Device.Adc", "1.1.24.44037"),
        new("System.Device.Gpio", "1.1.57", "System.Device.Gpio", "1.1.57.0", "Runtime.Events"),
        new("System.Device.I2c", "1.1.29", "System.Device.I2c", "1.1.29.0"),
        new("System.Device.Spi", "1.3.82", "System.Device.Spi", "1.3.82.0", "System.Device.Gpio"),
        new("System.Diagnostics.Stopwatch", "1.2.862", "System.Diagnostics.Stopwatch", "1.2.0.0", "Runtime.Native"),
        new("System.IO.FileSystem", "1.1.87", "System.IO.FileSystem", "1.1.87.0", "Runtime.Events", "System.IO.Streams"),
        new("System.IO.Streams", "1.1.96", "System.IO.Streams", "1.1.96.0", "System.Text"),
        new("System.Math", "1.5.116", "System.Math", "1.5.116.0"),
        new("System.Text", "1.3.42", "nanoFramework.System.Text", "1.3.42.0"),
        new("System.Threading", "1.1.52", "System.Threading", "1.1.52.34401"),
        new("TestFramework", "3.0.77", "nanoFramework.TestFramework", "3.0.77.0"),
    ];

    public string Id => $"nanoFramework.{Name}";

    public static NanoPackage? Find(string id) => All.FirstOrDefault(package => package.Id == id);
}
