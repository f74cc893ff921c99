#nullable disable
#pragma warning disable // These are the board's names and shapes, and no part of the assembly's API. See Aliases.cs.

using Microsoft.CodeAnalysis;
using StandIns = LcdFirmware.StandIns;

namespace System.Diagnostics
{
    [Embedded]
    internal static class Debug
    {
        [Conditional("DEBUG")] public static void Assert(bool condition) => Assert(condition, null, null);
        [Conditional("DEBUG")] public static void Assert(bool condition, string message) => Assert(condition, message, null);
        [Conditional("DEBUG")] public static void Assert(bool condition, string message, string detailedMessage) => StandIns.Mscorlib.Debug.Assert(condition, message, detailedMessage);
        [Conditional("DEBUG")] public static void Write(string message) => StandIns.Console.Write(message);
        [Conditional("DEBUG")] public static void WriteLine() => StandIns.Console.WriteLine();
        [Conditional("DEBUG")] public static void WriteLine(string message) => StandIns.Console.WriteLine(message);
    }

    [Embedded]
    public class Stopwatch : StandIns.Packages.Stopwatch
    {
        public static new readonly long Frequency = StandIns.Packages.Stopwatch.Frequency;
        public static new readonly bool IsHighResolution = StandIns.Packages.Stopwatch.IsHighResolution;

        public static new long GetTimestamp() => StandIns.Packages.Stopwatch.GetTimestamp();

        public static new Stopwatch StartNew()
        {
            var stopwatch = new Stopwatch();
            stopwatch.Start();
            return stopwatch;
        }
    }
}
