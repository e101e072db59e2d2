; Installs for the present user alone, so it needs no administrator. package.sh gives VERSION, BUILD and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Retrato ${VERSION}"
OutFile "${OUTPUT}"
BrandingText " "

!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Retrato"
!define CLASSES "Software\Classes"
InstallDir "$LOCALAPPDATA\Programs\Retrato"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!include MUI2.nsh
!include LogicLib.nsh
!define MUI_ICON retrato.ico
!define MUI_UNICON retrato.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\retrato.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR
!insertmacro MUI_LANGUAGE Spanish

!macro Words name english portuguese spanish
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_PORTUGUESEBR} "${portuguese}"
    LangString ${name} ${LANG_SPANISH} "${spanish}"
!macroend
!insertmacro Words retrato "Retrato scene" "Cena do Retrato" "Escena de Retrato"
!insertmacro Words model "Retrato model" "Modelo do Retrato" "Modelo de Retrato"
!insertmacro Words ode "XPPAUT model" "Modelo do XPPAUT" "Modelo de XPPAUT"
!insertmacro Words running "Close Retrato first." "Feche o Retrato primeiro." "Cierre Retrato primero."

; A type that another program has stays with it, and Retrato is offered under "Open with".
!macro Associate type
    WriteRegStr HKCU "${CLASSES}\Retrato.${type}" "" "$(${type})"
    WriteRegStr HKCU "${CLASSES}\Retrato.${type}\DefaultIcon" "" "$INSTDIR\retrato.exe,0"
    WriteRegStr HKCU "${CLASSES}\Retrato.${type}\shell\open\command" "" '"$INSTDIR\retrato.exe" "%1"'
    WriteRegStr HKCU "${CLASSES}\.${type}\OpenWithProgids" "Retrato.${type}" ""
    ReadRegStr $0 HKCR ".${type}" ""
    ${If} $0 == ""
        WriteRegStr HKCU "${CLASSES}\.${type}" "" "Retrato.${type}"
    ${EndIf}
!macroend

!macro Dissociate type
    DeleteRegKey HKCU "${CLASSES}\Retrato.${type}"
    DeleteRegValue HKCU "${CLASSES}\.${type}\OpenWithProgids" "Retrato.${type}"
    ReadRegStr $0 HKCU "${CLASSES}\.${type}" ""
    ${If} $0 == "Retrato.${type}"
        DeleteRegValue HKCU "${CLASSES}\.${type}" ""
    ${EndIf}
    DeleteRegKey /ifempty HKCU "${CLASSES}\.${type}\OpenWithProgids"
    DeleteRegKey /ifempty HKCU "${CLASSES}\.${type}"
!macroend

!macro ForEachType action
    !insertmacro ${action} retrato
    !insertmacro ${action} model
    !insertmacro ${action} ode
    ; Tells Explorer that the types have changed.
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

; A program that is running cannot be deleted, and going on would leave half of it.
!macro RemoveProgram
    ${Do}
        Delete "$INSTDIR\retrato.exe"
        ${IfNot} ${FileExists} "$INSTDIR\retrato.exe"
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(running)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${BUILD}/Retrato/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut /NoWorkingDir "$SMPROGRAMS\Retrato.lnk" "$INSTDIR\retrato.exe"
    !insertmacro ForEachType Associate
    WriteRegStr HKCU "${UNINSTALL}" DisplayName Retrato
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\retrato.exe"
    WriteRegStr HKCU "${UNINSTALL}" Publisher "The Retrato developers"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    !include "${BUILD}/installed.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Retrato.lnk"
    !insertmacro ForEachType Dissociate
    DeleteRegKey HKCU "${UNINSTALL}"
SectionEnd
