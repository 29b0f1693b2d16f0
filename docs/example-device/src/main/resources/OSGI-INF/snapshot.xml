<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.snapshot">
  <implementation class="org.example.snapshot.SnapshotCamera"/>
  <service><provide interface="org.chiefray.api.AcquisitionDevice"/></service>
</scr:component>
