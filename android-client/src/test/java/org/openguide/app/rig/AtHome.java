package org.openguide.app.rig;

import static org.robolectric.Shadows.shadowOf;

import android.net.nsd.NsdManager;
import android.net.nsd.NsdServiceInfo;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import org.json.JSONObject;
import org.junit.After;
import org.junit.Before;
import org.junit.runner.RunWith;
import org.openguide.app.link.EventLink;
import org.openguide.app.speech.History;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.shadows.ShadowNsdManager;

/** A phone and a scripted server, for each test. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public abstract class AtHome {
  protected static final String UTTERANCE = "POST utterances";
  protected static final String STOP = "POST robots/robot/stop";

  protected Handset phone;
  protected ScriptedServer server;

  @Before
  public void switchOn() throws IOException {
    phone = new Handset();
    server = new ScriptedServer();
    phone.unanswered = server::neverAnswers;
  }

  @After
  public void switchOff() throws IOException {
    phone.close();
    server.close();
  }

  /** Opens the main screen of a phone that has been paired before. */
  protected void connect() {
    phone.app.join(server.home());
    phone.launch();
    phone.pass(1000);
  }

  /** Has the server say something, and waits until the app has it. */
  protected void robotSays(String text, String priority, String state, long... vibration) {
    emit(speech(text, priority, state, vibration));
  }

  protected static String speech(String text, String priority, String state, long... vibration) {
    return "type: 'speech', searchId: 's', state: %s, speech: {text: %s, priority: %s, vibrationMillis: %s}"
        .formatted(state, JSONObject.quote(text), priority, Arrays.toString(vibration));
  }

  protected void emit(String fields) {
    History history = phone.app.guide().announcer().history();
    int before = history.newestFirst().size();
    server.emit(fields);
    phone.await(() -> history.newestFirst().size() > before);
    phone.settle();
  }

  protected void robotSearches() {
    robotSays("Looking for your mug.", "answer", "running");
  }

  protected void robotLeads() {
    server.robot.put("leading", true);
    robotSays("Take the handle, and hold to walk.", "answer", "running");
    phone.pass(100);
  }

  protected void loseTheLink() {
    server.goDown();
    phone.await(() -> phone.app.guide().linkState() == EventLink.State.DOWN);
  }

  protected List<String> utterances() {
    return server.asked(UTTERANCE).stream().map(it -> it.field("text")).toList();
  }

  /** Answers the app's search of the network. Robolectric's own sends no packet. */
  protected void announce(ScriptedServer found) throws IOException {
    ShadowNsdManager network = shadowOf(phone.app.getSystemService(NsdManager.class));
    var service = new NsdServiceInfo();
    service.setServiceName("OpenGuide " + found.origin().port());
    service.setServiceType("_openguide._tcp");
    network.getDiscoveryListeners("_openguide._tcp").get(0).onServiceFound(service);
    phone.settle();
    NsdManager.ResolveListener resolver = network.getResolveListeners(service).get(0);
    service.setHost(InetAddress.getByName(found.origin().host()));
    service.setPort(found.origin().port());
    resolver.onServiceResolved(service);
    phone.settle();
  }
}
