using LcdFirmware.StandIns;

namespace nanoFramework.Hardware.Esp32;

[StandIn("nanoFramework.Hardware.Esp32")]
public static class Gpio
{
    public const int IO00 = 0, IO01 = 1, IO02 = 2, IO03 = 3, IO04 = 4, IO05 = 5, IO06 = 6, IO07 = 7, IO08 = 8, IO09 = 9;
    public const int IO10 = 10, IO11 = 11, IO12 = 12, IO13 = 13, IO14 = 14, IO15 = 15, IO16 = 16, IO17 = 17, IO18 = 18, IO19 = 19;
    public const int IO20 = 20, IO21 = 21, IO22 = 22, IO23 = 23, IO24 = 24, IO25 = 25, IO26 = 26, IO27 = 27, IO28 = 28, IO29 = 29;
    public const int IO30 = 30, IO31 = 31, IO32 = 32, IO33 = 33, IO34 = 34, IO35 = 35, IO36 = 36, IO37 = 37, IO38 = 38, IO39 = 39;
}
