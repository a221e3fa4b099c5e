<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">OpenGuide</string>
  <string name="done">Done</string>
  <string name="loading">Asking the server.</string>

  <!-- Sent to the server, which understands English alone. -->
  <string name="request_find" translatable="false">find %s</string>
  <string name="request_in" translatable="false">%1$s in the %2$s</string>
  <string name="request_go_on" translatable="false">go on</string>
  <string name="request_lead" translatable="false">lead me there</string>

  <string name="talk">Talk</string>
  <string name="listening">Listening</string>
  <string name="stop">Stop</string>
  <string name="repeat">Repeat</string>
  <string name="type">Type</string>
  <string name="help">Get help</string>
  <string name="help_spoken">Get help: alert my caregiver</string>
  <string name="more">More</string>
  <string name="lead">Lead me there</string>
  <string name="hold">Hold to walk</string>
  <string name="hold_how">Find Hold to walk, in the middle of the screen, and rest one finger on it until the phone ticks. Keep it there to walk. Lift it to stop.</string>
  <string name="first_hint">Press Talk, wait for the tone, and say “find my keys”.</string>
  <string name="shortcut_talk">Talk to OpenGuide</string>
  <string name="shortcut_stop">Stop the robot</string>
  <string name="notification_channel">Stop and Talk buttons</string>
  <string name="notification_title">OpenGuide is on</string>
  <string name="switch_off">Switch off</string>

  <string name="status_off">Switched off</string>
  <string name="status_connecting">Connecting</string>
  <string name="status_connected">Connected</string>
  <string name="status_simulated">Simulated robot</string>
  <string name="status_no_robot">The robot does not answer</string>
  <string name="status_down">Not connected</string>
  <string name="status_refused">Not paired</string>

  <string name="link_lost">Connection lost. I am trying again.</string>
  <string name="link_lost_leading">Connection lost. Stand still. The robot will not lead without it. I am trying again.</string>
  <string name="link_lost_searching">Connection lost. The robot may still be moving. I am trying again.</string>
  <string name="link_unreachable">I cannot reach the server. Check that it is on, and that the phone is on your home Wi-Fi.</string>
  <string name="link_back">Connected.</string>
  <string name="robot_simulated">This robot is simulated.</string>
  <string name="robot_paused">The robot has stopped. Say go on when you are ready.</string>
  <string name="missed_messages">What you missed is in the history.</string>
  <string name="not_paired">The server does not know this phone. Ask your caregiver for a new code, and pair again.</string>
  <string name="not_sent_offline">Not connected, so that was not sent. Ask again when I say connected.</string>
  <string name="not_sent_stopping">I am still stopping the robot, so that was not sent.</string>
  <string name="no_answer">The server did not answer. I will not send that again by myself.</string>
  <string name="server_fault">The server had a fault, number %d.</string>

  <string name="stopped">Stopped.</string>
  <string name="stop_late">The stop has not got through. Let go, or press a button on the robot. I will keep trying.</string>
  <string name="stop_failed">I could not stop the robot, and I am no longer trying. If it moves, press a button on it.</string>
  <string name="caregiver_alerted">Your caregivers have been alerted. In an emergency, phone for help.</string>
  <string name="caregiver_not_alerted">I could not alert your caregivers. Phone them instead: choose More, then Phone my caregiver.</string>
  <string name="phone_caregiver">Phone my caregiver</string>
  <string name="caregiver_no_number">No number is saved. Add one at the end of Settings, or use your phone app.</string>
  <string name="caregiver_no_dialler">This device cannot make calls.</string>

  <string name="earlier">Earlier: %s</string>
  <string name="nothing_said">Nothing has been said yet.</string>
  <string name="heard_nothing">I did not catch that.</string>
  <string name="reader_spoke">The screen reader spoke, so I stopped listening. Press Talk again.</string>
  <string name="recogniser_failed">Speech recognition failed. Press Talk again, and I will listen another way.</string>
  <string name="microphone_failed">The microphone is not working, or another app has it. You can type instead.</string>
  <string name="microphone_not_allowed">I may not use the microphone. Open the app and press Talk, or type instead.</string>

  <string name="type_label">Anything that you could say</string>
  <string name="type_send">Send</string>
  <string name="type_empty">Type something first, such as find my keys.</string>

  <string name="history">History</string>
  <string name="history_guide">%1$s\n%2$s</string>
  <string name="history_person">%1$s said: %2$s\n%3$s</string>

  <string name="things">My things</string>
  <string name="things_taught">Taught from photos</string>
  <string name="things_remembered">Seen in the home</string>
  <string name="things_none_taught">Nothing has been taught yet.</string>
  <string name="things_none_remembered">The robot remembers nothing yet. Say “learn my home”.</string>
  <string name="things_find">Find %s</string>
  <string name="things_on">%1$s, on the %2$s</string>
  <string name="things_in">%1$s, in the %2$s</string>
  <string name="things_forget">Forget %s</string>
  <string name="things_forget_sure">Press again to forget %s and its photos</string>
  <string name="things_forgotten">I have forgotten %s.</string>

  <string name="teach">Teach a thing</string>
  <string name="teach_name">Its name, such as my house keys</string>
  <string name="teach_needs_name">First type what the thing is called.</string>
  <string name="teach_begin">Begin</string>
  <string name="teach_photo">Take the photo</string>
  <string name="teach_wait">Learning</string>
  <string name="teach_again">Send again</string>
  <string name="teach_choose">Choose photos instead</string>
  <string name="teach_step_above">Photo 1 of 4. Lay the thing alone on a table, with the light on. Touch it with the back of the phone, then lift the phone straight up by the length of your forearm. Press Take the photo, and hold still until the phone ticks.</string>
  <string name="teach_step_turned">Photo 2 of 4. Turn the thing over, or half way round, and do the same again.</string>
  <string name="teach_step_side">Photo 3 of 4, from the side. Hold the phone upright against the thing, then draw it towards you and a little upwards, by the length of your forearm.</string>
  <string name="teach_step_other_side">Photo 4 of 4. Turn the thing half way round, and do the same again.</string>
  <string name="teach_sending">I am learning it. This can take a minute.</string>
  <string name="teach_camera_failed">The camera did not take that. Try again, or choose photos instead.</string>
  <string name="teach_unreadable">I could not read those. Choose up to 20 photos, of 50 megabytes in all.</string>

  <string name="camera">The robot’s camera</string>
  <string name="camera_about">You are told whenever someone looks. No picture is stored. The robot itself can always see.</string>
  <string name="camera_allowed">Your caregivers may look through the camera.</string>
  <string name="camera_refused">Nobody may look through the camera.</string>
  <string name="camera_watched">Looking through the camera now: %s.</string>
  <string name="camera_allow_briefly">Allow for 30 minutes</string>
  <string name="camera_allow">Allow until I refuse</string>
  <string name="camera_refuse">Refuse</string>

  <string name="settings">Settings</string>
  <string name="setting_speed">Walking speed</string>
  <string-array name="speeds">
    <item>Slowest</item>
    <item>Very slow</item>
    <item>Slow</item>
    <item>Usual pace</item>
    <item>Brisk</item>
    <item>Fastest</item>
  </string-array>
  <string name="setting_rate">Speech rate</string>
  <string name="setting_rate_sample">This is how fast I will speak.</string>
  <string-array name="rates">
    <item>Half as fast</item>
    <item>A little slower</item>
    <item>As the phone is set</item>
    <item>A little faster</item>
    <item>1.5 times as fast</item>
    <item>Twice as fast</item>
    <item>3 times as fast</item>
    <item>4 times as fast</item>
  </string-array>
  <string name="setting_detail">How much I say</string>
  <string-array name="details">
    <item>Brief</item>
    <item>Normal</item>
    <item>Full</item>
  </string-array>
  <string name="setting_units">Distances</string>
  <string-array name="units">
    <item>Metres</item>
    <item>Feet</item>
  </string-array>
  <string name="setting_mode">Searching</string>
  <string-array name="modes">
    <item>The robot looks alone, then leads me</item>
    <item>We look together</item>
  </string-array>
  <string name="setting_phone">On this phone</string>
  <string name="setting_reader_speaks">Give messages to my screen reader, as for braille</string>
  <string name="setting_server_recognises">Only my home’s server may recognise my speech</string>
  <string name="setting_number">My caregiver’s phone number</string>

  <string name="manual">How to use it</string>
  <string name="manual_caution">OpenGuide is a research aid. It does not replace your cane or your dog.</string>
  <string name="manual_talking">Talking</string>
  <string name="manual_talking_text">Press Talk, at the top of the main screen, or your headset’s button. Speak after the high tone. Try “find my keys”, “take me to the kitchen” or “what is around me”.</string>
  <string name="manual_stopping">Stopping</string>
  <string name="manual_stopping_text">Stop is at the bottom of every screen. While the robot moves, volume down stops it too, as does any button on the robot. Say “go on” to continue.</string>
  <string name="manual_walking">Walking</string>
  <string name="manual_vibrations">Feel the vibrations</string>
  <string name="manual_left">Left: four even pulses</string>
  <string name="manual_right">Right: two pairs</string>
  <string name="manual_arrival">Found or arrived: short, short, long</string>
  <string name="manual_danger">Stop or danger: one long pulse</string>

  <string name="permission_ask">Continue</string>
  <string name="permission_without">Do without it</string>
  <string name="permission_settings">Open Android’s settings</string>
  <string name="permission_refused">That is not allowed. You can do without it, or allow it in Android’s settings.</string>
  <string name="microphone_title">Allow the microphone</string>
  <string name="microphone_why">OpenGuide listens only after you press Talk, between two tones. It keeps no recording. Without the microphone, you can type.</string>
  <string name="microphone_without">Type instead</string>
  <string name="photos_title">Allow the phone’s camera</string>
  <string name="photos_why">To learn a thing, OpenGuide takes four photos of it and sends them to your home’s server. Without the camera, you can choose photos that are on the phone.</string>
  <string name="notifications_title">Allow the notification</string>
  <string name="notifications_why">OpenGuide shows one silent notification, which puts Stop and Talk on the lock screen. Without it, the volume keys and the app’s own Stop still work.</string>

  <string name="pair_title">Pair this phone</string>
  <string name="pair">Pair</string>
  <string name="pair_again">Pair again</string>
  <string name="pair_code">The ten-digit code from your caregiver</string>
  <string name="pair_about">Your caregiver makes the code on the dashboard, under People, then Phones. The phone must be on your home Wi-Fi.</string>
  <string name="pair_address">The server’s address, only if it is not found</string>
  <string name="pair_link_from">This link is from the server at %s. Pair only if your caregiver gave it to you.</string>
  <string name="pair_replaces">This phone is paired already. Pairing again replaces that.</string>
  <string name="pair_busy">Pairing.</string>
  <string name="pair_done">Paired. Talk is at the top of the main screen, and Stop is at the bottom.</string>
  <string name="pair_not_kept">Paired, but the phone could not store it. You will need a new code when the app next starts.</string>
  <string name="pair_ten_digits">The code has ten digits. Check it, and try again.</string>
  <string name="pair_bad_link">That link is not complete. Ask for a new one, or use the code.</string>
  <string name="pair_bad_address">That is not an address. It looks like 192.168.1.20:8080.</string>
  <string name="pair_needs_lan">That server is not open to phones. Ask your caregiver to start it with the lan option.</string>
  <string name="pair_not_found">I found no server. Check that the phone is on your home Wi-Fi. A link, or the server’s address, may help.</string>
  <string name="pair_wrong_code">That code does not fit the server that I found. Check each digit.</string>
  <string name="pair_wrong_server">That is not the server that made the link, so I did not pair.</string>
</resources>
