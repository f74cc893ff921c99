# Fills artifacts/ from a Release build of LcdFirmware.sln, from the repository's root.
param(
    [Parameter(Mandatory)] [string] $Repository,
    [Parameter(Mandatory)] [string] $Commit
)
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$version = dotnet msbuild desktop/LcdSim -getProperty:Version
foreach ($nuspec in Get-ChildItem LcdFirmware/*/*.nuspec) {
    nuget pack $nuspec.FullName -Version $version -Properties "repository=$Repository;commit=$Commit" -OutputDirectory artifacts/packages -NonInteractive
}
dotnet pack desktop/LcdSim --output artifacts/packages

# The build of an executable leaves its .pe and those of all its references in one .bin.
$images = New-Item -ItemType Directory -Force artifacts/images
foreach ($board in (Get-ChildItem LcdFirmware/Boards/*/*.nfproj).Directory) {
    Copy-Item "$($board.FullName)/bin/Release/LcdFirmware.Boards.$($board.Name).bin" $images
}
