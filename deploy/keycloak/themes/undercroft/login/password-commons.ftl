<#-- Someone who chose to change their password may keep their other devices signed in. A reset never does. -->
<#macro logoutOtherSessions>
    <#if isAppInitiatedAction??>
        <div class="checkbox">
            <label><input type="checkbox" id="logout-sessions" name="logout-sessions" value="on" checked> ${msg("logoutOtherSessions")}</label>
        </div>
    <#else>
        <input type="hidden" name="logout-sessions" value="on">
        <p>${msg("otherDevicesAreSignedOut")}</p>
    </#if>
</#macro>
