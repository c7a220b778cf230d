<?xml version="1.0" encoding="UTF-8"?>
<people>
  <person id="1" name="Ann Lee" start_date="2021-05-26"/>
  <person id="2" name="BO  NILSSON" start_date="2019-11-04"/>
  <person id="3" name="José Núñez" start_date="2022-03-14"/>
  <person id="4">
    <name>Okafor, Chidi</name>
    <start_date>2023-01-09</start_date>
  </person>
  <person id="5">
    <name>Ann Lee</name>
    <start_date>2024-02-19</start_date>
  </person>
  <person id="6" name="josé núñez" start_date="2022-03-14"/>
  <person id="7" name="Zoë Groß" start_date="2020-08-31"/>
</people>
