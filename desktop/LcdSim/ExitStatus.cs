namespace LcdFirmware.LcdSim;

internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>The driver broke a protocol or timing rule.</summary>
    public const int Violation = 1;

    /// <summary>A user's program threw an exception or deadlocked.</summary>
    public const int Failure = 1;

    public const int BadInput = 2;
}
