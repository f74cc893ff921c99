namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.Threading.AutoResetEvent</c>. It lets one waiting thread go on.</summary>
[StandIn("mscorlib", Namespace = "System.Threading")]
public class AutoResetEvent(bool initialState) : WaitHandle(initialState, resetsItself: true)
{
    public bool Set() => Become(isSet: true);

    public bool Reset() => Become(isSet: false);
}
